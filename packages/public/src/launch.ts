export * from "@bogie/launch/description";
