export * from "./operator-gate.ts";
export * from "./sender-clock.ts";
