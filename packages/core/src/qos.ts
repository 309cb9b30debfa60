import { type QosProfile, SYSTEM_DEFAULT_DEPTH } from "@bogie/wire";
import { InvalidArgumentError } from "./errors.ts";
import { checkChoice, checkDuration } from "./util/options.ts";

/** Quality-of-service policies. Any that is left out takes its value from `QoS.default`. */
export type QosOptions = Partial<QosProfile>;

/** What a keep-all queue holds before it drops its oldest message. */
export const KEEP_ALL_LIMIT: { readonly messages: number; readonly bytes: number } = {
  messages: 100_000,
  bytes: 2 ** 30,
};

const DEFAULT: QosProfile = {
  reliability: "reliable",
  durability: "volatile",
  history: "keep_last",
  depth: 10,
  deadlineMs: Number.POSITIVE_INFINITY,
  lifespanMs: Number.POSITIVE_INFINITY,
  liveliness: "automatic",
  livelinessLeaseMs: Number.POSITIVE_INFINITY,
};

export const QOS_OPTION_NAMES: readonly string[] = Object.keys(DEFAULT);

type ProfileName =
  | "default"
  | "systemDefault"
  | "sensorData"
  | "services"
  | "parameters"
  | "parameterEvents"
  | "rosout"
  | "clock"
  | "latched";

/** The standard profiles of ROS 2. Change one by spreading it: `{ ...QoS.sensorData, depth: 1 }`. */
export const QoS: Readonly<Record<ProfileName, QosProfile>> = {
  default: DEFAULT,
  systemDefault: { ...DEFAULT, depth: SYSTEM_DEFAULT_DEPTH },
  sensorData: { ...DEFAULT, reliability: "best_effort", depth: 5 },
  services: DEFAULT,
  parameters: { ...DEFAULT, depth: 1000 },
  parameterEvents: { ...DEFAULT, depth: 1000 },
  rosout: { ...DEFAULT, durability: "transient_local", depth: 1000, lifespanMs: 10_000 },
  clock: { ...DEFAULT, reliability: "best_effort", depth: 1 },
  latched: { ...DEFAULT, durability: "transient_local", depth: 1 },
};

/**
 * Fills in the defaults and validates the result. As in ROS, a depth or duration of zero means the system default.
 */
export function resolveQos(options: QosOptions): QosProfile {
  const depth = options.depth ?? DEFAULT.depth;
  if (!Number.isSafeInteger(depth) || depth < 0) {
    throw new InvalidArgumentError(`the QoS depth must be a whole number, not ${depth}`);
  }
  const duration = (name: "deadlineMs" | "lifespanMs" | "livelinessLeaseMs"): number => {
    checkDuration(name, options[name] ?? 0);
    return options[name] || Number.POSITIVE_INFINITY;
  };
  const qos: QosProfile = {
    reliability: options.reliability ?? DEFAULT.reliability,
    durability: options.durability ?? DEFAULT.durability,
    history: options.history ?? DEFAULT.history,
    depth: depth || SYSTEM_DEFAULT_DEPTH,
    deadlineMs: duration("deadlineMs"),
    lifespanMs: duration("lifespanMs"),
    liveliness: options.liveliness ?? DEFAULT.liveliness,
    livelinessLeaseMs: duration("livelinessLeaseMs"),
  };
  checkChoice("reliability", qos.reliability, ["reliable", "best_effort", "best_available"]);
  checkChoice("durability", qos.durability, ["volatile", "transient_local", "best_available"]);
  checkChoice("history", qos.history, ["keep_last", "keep_all"]);
  checkChoice("liveliness", qos.liveliness, ["automatic", "manual_by_topic", "best_available"]);
  return qos;
}

/** The policies that suit all of these publishers: reliable if each is, and transient local if each is. */
export function qosForPublishers(publishers: readonly { readonly qos: QosProfile }[]): QosOptions {
  if (publishers.length === 0) return {};
  const isReliable = publishers.every(({ qos }) => qos.reliability === "reliable");
  const isLatched = publishers.every(({ qos }) => qos.durability === "transient_local");
  return {
    reliability: isReliable ? "reliable" : "best_effort",
    durability: isLatched ? "transient_local" : "volatile",
  };
}

/** How many messages a queue with this profile keeps. */
export function queueDepth(qos: QosProfile): number {
  return qos.history === "keep_all" ? KEEP_ALL_LIMIT.messages : qos.depth;
}
