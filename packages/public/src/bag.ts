export * from "@bogie/bag";
