export * from "@bogie/tf";
