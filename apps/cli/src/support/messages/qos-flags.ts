// The --qos-* flags, with the names and profiles that `ros2` has.
import { QoS, type QosOptions, type QosProfile } from "@bogie/core";
import { choice, count, type Input, notNegative, option, type Values } from "@bogie/service/command/inputs";

const PROFILES: Readonly<Record<string, QosProfile>> = {
  default: QoS.default,
  system_default: QoS.systemDefault,
  sensor_data: QoS.sensorData,
  services_default: QoS.services,
  parameters: QoS.parameters,
  parameter_events: QoS.parameterEvents,
  action_status_default: QoS.latched,
  best_available: {
    ...QoS.default,
    reliability: "best_available",
    durability: "best_available",
    liveliness: "best_available",
  },
};

type Policy<Name extends keyof QosProfile> = Input<QosProfile[Name] | "system_default" | undefined>;

export const QOS_FLAGS: {
  readonly "qos-profile": Input<string | undefined>;
  readonly "qos-depth": Input<number | undefined>;
  readonly "qos-history": Policy<"history">;
  readonly "qos-reliability": Policy<"reliability">;
  readonly "qos-durability": Policy<"durability">;
  readonly "qos-liveliness": Policy<"liveliness">;
  readonly "qos-liveliness-lease-duration-seconds": Input<number | undefined>;
} = {
  "qos-profile": choice(Object.keys(PROFILES), "The profile to start from"),
  "qos-depth": option("N", count, "How many messages the queue holds"),
  "qos-history": choice(["keep_last", "keep_all", "system_default"], "History"),
  "qos-reliability": choice(["reliable", "best_effort", "best_available", "system_default"], "Reliability"),
  "qos-durability": choice(["volatile", "transient_local", "best_available", "system_default"], "Durability"),
  "qos-liveliness": choice(
    ["automatic", "manual_by_topic", "best_available", "system_default"],
    "Liveliness",
  ),
  "qos-liveliness-lease-duration-seconds": option("SECONDS", notNegative, "The liveliness lease"),
};

export type QosFlags = Values<typeof QOS_FLAGS>;

/** Starts from `--qos-profile` or else `fallback`. `matched` overrides that, and each policy's own flag overrides both. */
export function qosFrom(flags: QosFlags, fallback: QosProfile, matched: QosOptions = {}): QosProfile {
  const base = { ...(PROFILES[flags["qos-profile"] ?? ""] ?? fallback), ...matched };
  const pick = <Name extends keyof QosProfile>(
    name: Name,
    given: QosProfile[Name] | "system_default" | undefined,
  ): QosProfile[Name] => (given === "system_default" ? QoS.systemDefault[name] : (given ?? base[name]));
  return {
    ...base,
    depth: flags["qos-depth"] || base.depth,
    history: pick("history", flags["qos-history"]),
    reliability: pick("reliability", flags["qos-reliability"]),
    durability: pick("durability", flags["qos-durability"]),
    liveliness: pick("liveliness", flags["qos-liveliness"]),
    livelinessLeaseMs: (flags["qos-liveliness-lease-duration-seconds"] ?? 0) * 1000,
  };
}
