import type { PeerRouter } from "./link-meter.ts";

/** Each unit's length in milliseconds, and its name. */
const UNITS = [
  [31_557_600_000, "years"],
  [86_400_000, "days"],
  [3_600_000, "h"],
  [60_000, "min"],
  [1000, "s"],
] as const;

/** Such as `12 ms ahead` or `5.0 years behind`. */
export function describeOffset(ms: number): string {
  const size = Math.abs(ms);
  const [unit, name] = UNITS.find(([length]) => size >= length) ?? [1, "ms"];
  return `${(size / unit).toFixed(unit === 1 ? 0 : 1)} ${name} ${ms < 0 ? "behind" : "ahead"}`;
}

export function describePeer({ about, address }: PeerRouter): string {
  return about ? `${about.role ?? "router"} ${about.name}` : `the router at ${address}`;
}
