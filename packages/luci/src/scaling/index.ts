export type { EffectiveLimits } from "./effective-limits.ts";
export type { InputProblems } from "./explanation.ts";
export * from "./parameters.ts";
export * from "./relay.ts";
export * from "./stand-in.ts";
export * from "./status.ts";
