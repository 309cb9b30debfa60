export type { CanFrame } from "@bogie/devices/slcan";
export * from "./control/control-law.ts";
export * from "./control/controller.ts";
export type { Pad } from "./control/pad.ts";
export * from "./firmware/can-protocol.ts";
export type { CommandStop } from "./firmware/command-gate.ts";
export * from "./firmware/esc.ts";
export * from "./firmware/firmware.ts";
export type { Starts } from "./firmware/start-guard.ts";
export * from "./parameters.ts";
export * from "./rover-nodes.ts";

export * from "./wheel-check.ts";

export * from "./wheels.ts";
