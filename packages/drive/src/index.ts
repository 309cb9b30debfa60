export type { CanFrame } from "@bogie/links/slcan";
export * from "./can-protocol.ts";
export type { CommandStop } from "./command-gate.ts";
export * from "./control-law.ts";
export * from "./controller.ts";
export * from "./esc.ts";
export * from "./firmware.ts";
export type { Pad } from "./pad.ts";
export * from "./parameters.ts";

export * from "./rover-nodes.ts";
export type { Starts } from "./start-guard.ts";

export * from "./wheel-check.ts";

export * from "./wheels.ts";
