export * from "@bogie/core/testing";
