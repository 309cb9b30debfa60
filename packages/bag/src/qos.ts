// QoS profiles as rosbag2 stores them: with words since version 9, and with rmw's numbers before.
import { QoS, type QosProfile } from "@bogie/core";
import { SYSTEM_DEFAULT_DEPTH } from "@bogie/wire";
import { fieldOf, listOf, readYaml } from "./yaml.ts";

/** rmw's `RMW_DURATION_INFINITE`. */
const INFINITE_DURATION = { sec: 9_223_372_036, nsec: 854_775_807 };

function storedDuration(milliseconds: number): typeof INFINITE_DURATION {
  if (!Number.isFinite(milliseconds)) return { ...INFINITE_DURATION };
  const nanoseconds = BigInt(Math.round(milliseconds * 1e6));
  return { sec: Number(nanoseconds / 1_000_000_000n), nsec: Number(nanoseconds % 1_000_000_000n) };
}

export function toStoredQos(profiles: readonly QosProfile[]): object[] {
  return profiles.map((qos) => ({
    history: qos.history,
    depth: qos.depth,
    reliability: qos.reliability,
    durability: qos.durability,
    deadline: storedDuration(qos.deadlineMs),
    lifespan: storedDuration(qos.lifespanMs),
    liveliness: qos.liveliness,
    liveliness_lease_duration: storedDuration(qos.livelinessLeaseMs),
    avoid_ros_namespace_conventions: false,
  }));
}

function readDuration(stored: unknown): number {
  const seconds = Number(fieldOf(stored, "sec"));
  const milliseconds = seconds * 1000 + Number(fieldOf(stored, "nsec")) / 1e6;
  // Before Galactic, an infinite duration was stored as the largest 32-bit number of seconds.
  return milliseconds > 0 && seconds < 2 ** 31 - 1 ? milliseconds : Number.POSITIVE_INFINITY;
}

function readProfile(stored: unknown): QosProfile {
  const hasPolicy = (policy: string, word: string, number: bigint): boolean => {
    const value = fieldOf(stored, policy);
    return value === word || value === number;
  };
  const depth = Number(fieldOf(stored, "depth"));
  return {
    history: hasPolicy("history", "keep_all", 2n) ? "keep_all" : QoS.default.history,
    // DDS does not tell a recorder the depth.
    depth: Number.isSafeInteger(depth) && depth > 0 ? depth : SYSTEM_DEFAULT_DEPTH,
    reliability: hasPolicy("reliability", "best_effort", 2n) ? "best_effort" : QoS.default.reliability,
    durability: hasPolicy("durability", "transient_local", 1n) ? "transient_local" : QoS.default.durability,
    deadlineMs: readDuration(fieldOf(stored, "deadline")),
    lifespanMs: readDuration(fieldOf(stored, "lifespan")),
    liveliness: hasPolicy("liveliness", "manual_by_topic", 3n) ? "manual_by_topic" : QoS.default.liveliness,
    livelinessLeaseMs: readDuration(fieldOf(stored, "liveliness_lease_duration")),
  };
}

/**
 * Reads a list of profiles, or its YAML text. Anything unknown or unreadable takes the default, so that a bad
 * profile never makes the messages unreadable.
 */
export function fromStoredQos(stored: unknown): QosProfile[] {
  try {
    return listOf(typeof stored === "string" ? readYaml(stored) : stored).map(readProfile);
  } catch {
    return [];
  }
}
