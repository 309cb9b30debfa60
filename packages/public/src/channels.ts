export * from "@bogie/core/channels";
