// The parameters of the filter's inputs. An input named `odom0` has `odom0`, `odom0_config`, `odom0_relative` and so on.
import type { Node } from "@bogie/core";
import { type SensorSettings, STATE_SIZE } from "@bogie/localisation";
import { declareGroup } from "@bogie/node-parts/parameter-groups";

const INPUT_KINDS = ["odom", "imu", "pose", "twist"] as const;
const NO_THRESHOLD = Number.MAX_VALUE;

export interface InputSettings {
  /** Such as `odom0`. */
  readonly name: string;
  readonly kind: (typeof INPUT_KINDS)[number];
  readonly topic: string;
  readonly queueSize: number;
  readonly sensor: SensorSettings;
}

/** The filter's settings that apply to every input. */
interface SharedSettings {
  readonly isPlanar: boolean;
  /** In m/s². */
  readonly gravity: number;
}

/** What follows the input's name. The name alone is the parameter that gives its topic. */
const INPUT_PARAMETERS = {
  "": { default: "", description: "The input's topic" },
  _config: { type: "bool_array", length: STATE_SIZE, description: "Which of the state's values to fuse" },
  _queue_size: {
    default: 10,
    type: "integer",
    min: 1,
    max: 10_000,
    description: "How many messages may wait",
  },
  _differential: { default: false, description: "Fuse the change between poses, as a velocity" },
  _relative: { default: false, description: "Count poses from the first one" },
} as const;

const IMU_PARAMETERS = {
  _remove_gravitational_acceleration: { default: false, description: "The readings include gravity" },
} as const;

const THRESHOLD_PARAMETERS = {
  _rejection_threshold: {
    default: NO_THRESHOLD,
    min: 1e-9,
    max: NO_THRESHOLD,
    description: "A measurement further from the estimate is dropped, in standard deviations",
  },
} as const;

function declareThresholds(
  node: Node,
  name: string,
  kind: InputSettings["kind"],
): SensorSettings["thresholds"] {
  const declare = (prefix: string): number =>
    declareGroup(node, prefix, THRESHOLD_PARAMETERS)._rejection_threshold;
  if (kind === "pose" || kind === "twist") {
    // These measure only one thing, so they have only one threshold.
    const threshold = declare(name);
    return { pose: threshold, twist: threshold, acceleration: NO_THRESHOLD };
  }
  return {
    pose: declare(`${name}_pose`),
    twist: declare(`${name}_twist`),
    acceleration: kind === "imu" ? declare(`${name}_linear_acceleration`) : NO_THRESHOLD,
  };
}

function declareInput(
  node: Node,
  name: string,
  kind: InputSettings["kind"],
  shared: SharedSettings,
): InputSettings {
  const {
    "": topic,
    _config,
    _queue_size,
    _differential,
    _relative,
  } = declareGroup(node, name, INPUT_PARAMETERS);
  const imu = kind === "imu" ? declareGroup(node, name, IMU_PARAMETERS) : undefined;
  return {
    name,
    kind,
    topic,
    queueSize: _queue_size,
    sensor: {
      config: _config,
      isDifferential: _differential,
      isRelative: _relative,
      isPlanar: shared.isPlanar,
      gravity: imu?._remove_gravitational_acceleration ? shared.gravity : 0,
      thresholds: declareThresholds(node, name, kind),
    },
  };
}

/** Declares the parameters of each input that was given, such as `odom0` and `imu1`. */
export function declareInputs(node: Node, shared: SharedSettings): InputSettings[] {
  return INPUT_KINDS.flatMap((kind) => {
    const inputName = new RegExp(`^${kind}\\d+$`);
    const names = node.listGivenParameters().filter((name) => inputName.test(name));
    return names.map((name) => declareInput(node, name, kind, shared));
  });
}
