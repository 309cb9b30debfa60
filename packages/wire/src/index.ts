export * from "./alternatives.ts";
export * from "./attachment.ts";
export * from "./error.ts";
export * from "./gid.ts";
export * from "./hex.ts";
export * from "./keys.ts";
export * from "./qos.ts";
export * from "./token.ts";
