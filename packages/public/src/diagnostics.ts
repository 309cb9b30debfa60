export * from "@bogie/core/diagnostics";
