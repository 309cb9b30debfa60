export * from "@bogie/core";
