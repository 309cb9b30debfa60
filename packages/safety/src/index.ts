export * from "./input-deduplicator.ts";
export * from "./operator-gate.ts";
export * from "./round-trips.ts";
export * from "./sender-clock.ts";
export * from "./sender-table.ts";
