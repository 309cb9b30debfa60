export * from "@bogie/service/node";
