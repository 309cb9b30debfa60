import { WireError } from "./error.ts";

export type Reliability = "reliable" | "best_effort" | "best_available" | "unknown";
export type Durability = "volatile" | "transient_local" | "best_available" | "unknown";
export type History = "keep_last" | "keep_all" | "unknown";
export type Liveliness = "automatic" | "manual_by_topic" | "best_available" | "unknown";

/** A complete ROS 2 quality-of-service profile. Durations are `Infinity` when there is no limit. */
export interface QosProfile {
  readonly reliability: Reliability;
  readonly durability: Durability;
  readonly history: History;
  readonly depth: number;
  readonly deadlineMs: number;
  readonly lifespanMs: number;
  readonly liveliness: Liveliness;
  readonly livelinessLeaseMs: number;
}

/** The depth that rmw_zenoh gives to "system default", and leaves out of tokens. */
export const SYSTEM_DEFAULT_DEPTH = 42;

/** A policy's values, indexed by rmw's enum. Index 0, "system default", is the value that tokens omit. */
type Policy<Value> = readonly [Value, ...(Value | undefined)[]];

const RELIABILITY: Policy<Reliability> = ["reliable", "reliable", "best_effort", "unknown", "best_available"];
const DURABILITY: Policy<Durability> = [
  "volatile",
  "transient_local",
  "volatile",
  "unknown",
  "best_available",
];
const HISTORY: Policy<History> = ["keep_last", "keep_last", "keep_all", "unknown"];
const LIVELINESS: Policy<Liveliness> = [
  "automatic",
  "automatic",
  undefined,
  "manual_by_topic",
  "unknown",
  "best_available",
];

// rmw's infinite duration is the largest int64 of nanoseconds. Tokens omit each part that equals the one here.
const INFINITE_SECONDS = 9_223_372_036;
const INFINITE_NANOSECONDS = 854_775_807;

function formatPolicy<Value>(policy: Policy<Value>, value: Value): string {
  return value === policy[0] ? "" : String(policy.indexOf(value));
}

function formatDuration(milliseconds: number): string {
  if (milliseconds <= 0 || milliseconds >= INFINITE_SECONDS * 1000) return ",";
  const seconds = Math.floor(milliseconds / 1000);
  const nanoseconds = Math.min(Math.round((milliseconds - seconds * 1000) * 1e6), 999_999_999);
  return `${seconds},${nanoseconds === INFINITE_NANOSECONDS ? "" : nanoseconds}`;
}

/** The last chunk of an endpoint's token. */
export function formatQos(qos: QosProfile): string {
  const depth = qos.depth === SYSTEM_DEFAULT_DEPTH || qos.depth === 0 ? "" : qos.depth;
  return [
    formatPolicy(RELIABILITY, qos.reliability),
    formatPolicy(DURABILITY, qos.durability),
    `${formatPolicy(HISTORY, qos.history)},${depth}`,
    formatDuration(qos.deadlineMs),
    formatDuration(qos.lifespanMs),
    `${formatPolicy(LIVELINESS, qos.liveliness)},${formatDuration(qos.livelinessLeaseMs)}`,
  ].join(":");
}

function parseNumber(what: string, text: string | undefined, omitted: number): number {
  if (text === undefined) throw new WireError(`the QoS text has no ${what}`);
  if (text === "") return omitted;
  if (!/^\d{1,20}$/.test(text)) throw new WireError(`the QoS ${what} is not a whole number`);
  return Number(text);
}

function parsePolicy<Value>(what: string, policy: Policy<Value>, text: string | undefined): Value {
  const value = policy[parseNumber(what, text, 0)];
  if (value === undefined) throw new WireError(`the QoS ${what} ${text} is unknown`);
  return value;
}

function parseDuration(what: string, parts: readonly string[]): number {
  const seconds = parseNumber(what, parts[0], INFINITE_SECONDS);
  const milliseconds = seconds * 1000 + parseNumber(what, parts[1], INFINITE_NANOSECONDS) / 1e6;
  return seconds >= INFINITE_SECONDS || milliseconds === 0 ? Number.POSITIVE_INFINITY : milliseconds;
}

/** Reads a token's QoS chunk. Surplus parts are ignored, as in stock nodes. */
export function parseQos(text: string): QosProfile {
  const [reliability, durability, ...lists] = text.split(":");
  const [history = [], deadline = [], lifespan = [], liveliness = []] = lists.map((list) => list.split(","));
  return {
    reliability: parsePolicy("reliability", RELIABILITY, reliability),
    durability: parsePolicy("durability", DURABILITY, durability),
    history: parsePolicy("history", HISTORY, history[0]),
    depth: parseNumber("depth", history[1], SYSTEM_DEFAULT_DEPTH),
    deadlineMs: parseDuration("deadline", deadline),
    lifespanMs: parseDuration("lifespan", lifespan),
    liveliness: parsePolicy("liveliness", LIVELINESS, liveliness[0]),
    livelinessLeaseMs: parseDuration("liveliness lease", liveliness.slice(1)),
  };
}
