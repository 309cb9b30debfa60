export * from "@bogie/operator";
