export * from "./scale.ts";
export * from "./sources.ts";
export * from "./zones.ts";
