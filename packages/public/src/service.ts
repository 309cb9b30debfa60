export * from "@bogie/service";
