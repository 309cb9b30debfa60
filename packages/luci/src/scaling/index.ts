export type { Complaints } from "./explanation.ts";
export type { LimitsInForce } from "./limits-in-force.ts";
export * from "./parameters.ts";
export * from "./relay.ts";
export * from "./stand-in.ts";
export * from "./status.ts";
