export type { CanFrame } from "@bogie/links/slcan";
export * from "./can-protocol.ts";
export * from "./esc.ts";
export * from "./wheels.ts";
