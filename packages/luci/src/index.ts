export * from "./api.ts";
export * from "./qos.ts";
export * from "./real-chair.ts";
export * from "./scale.ts";
export * from "./sources.ts";
export * from "./zones.ts";
