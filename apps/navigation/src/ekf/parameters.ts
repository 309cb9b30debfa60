import type { Node } from "@bogie/core";
import {
  type ControlModel,
  DEFAULT_PROCESS_NOISE,
  type FilterSettings,
  type SensorSettings,
  STATE_SIZE,
} from "@bogie/localisation";
import { UsageError } from "@bogie/service";
import { declareFlag, declareFrame, declareList, declareNumber, declareText } from "@bogie/service/node-app";

export const SENSOR_KINDS = ["odom", "imu", "pose", "twist"] as const;

/** robot_localization's options that are lacking here. Each passes while it is switched off. */
const LACKING =
  /^(debug|permit_corrected_publication|publish_acceleration|dynamic_process_noise_covariance|predict_to_current_time|odom\d+_pose_use_child_frame|base_link_frame_output|alpha|kappa|beta)$/;
/** Late data is always smoothed, and time that goes back always resets. */
const WITHOUT_EFFECT =
  /^(clear_params|debug_out_file|smooth_lagged_data|reset_on_time_jump|transform_timeout|stamped_control|\w+\d_nodelay)$/;
const NO_THRESHOLD = Number.MAX_VALUE;

export interface Input {
  readonly name: string;
  readonly kind: (typeof SENSOR_KINDS)[number];
  readonly topic: string;
  readonly depth: number;
  readonly settings: SensorSettings;
}

export interface EkfSettings {
  readonly filter: FilterSettings;
  readonly inputs: readonly Input[];
  readonly frames: { readonly odom: string; readonly base: string; readonly world: string };
  readonly periodSeconds: number;
  readonly timeoutSeconds: number;
  readonly tfOffsetSeconds: number;
  readonly isPlanar: boolean;
  readonly sendsTf: boolean;
  readonly sendsDiagnostics: boolean;
  readonly startsEnabled: boolean;
}

function refuseLacking(node: Node): void {
  const given = (name: string): unknown => node.declareParameter(name, undefined, { readOnly: true }).value;
  for (const name of node.listGivenParameters()) if (WITHOUT_EFFECT.test(name)) given(name);
  const lacking = node.listGivenParameters().filter((name) => LACKING.test(name) && given(name) !== false);
  const type = declareText(node, "filter_type", "ekf");
  if (type !== "ekf") lacking.push(`filter_type ${type}`);
  if (lacking.length > 0)
    throw new UsageError(`this filter lacks robot_localization's ${lacking.join(", ")}.`);
}

function declareMask(node: Node, name: string, length: number): readonly boolean[] {
  const mask = node.declareParameter(name, undefined, { type: "bool_array", readOnly: true }).value;
  if (mask.length !== length)
    throw new UsageError(`parameter ${name} must have ${length} values, not ${mask.length}.`);
  return mask;
}

function declareInput(
  node: Node,
  name: string,
  kind: Input["kind"],
  isPlanar: boolean,
  gravity: number,
): Input {
  const threshold = (part: string): number =>
    declareNumber(node, `${name}_${part}rejection_threshold`, NO_THRESHOLD, [1e-9, NO_THRESHOLD]);
  const isDouble = kind === "odom" || kind === "imu";
  const pose = threshold(isDouble ? "pose_" : "");
  const isImu = kind === "imu";
  return {
    name,
    kind,
    topic: declareText(node, name, ""),
    depth: declareNumber(node, `${name}_queue_size`, 10, [1, 10_000], "integer"),
    settings: {
      config: declareMask(node, `${name}_config`, STATE_SIZE),
      isDifferential: declareFlag(node, `${name}_differential`, false),
      isRelative: declareFlag(node, `${name}_relative`, false),
      isPlanar,
      gravity: isImu && declareFlag(node, `${name}_remove_gravitational_acceleration`, false) ? gravity : 0,
      thresholds: {
        pose,
        twist: isDouble ? threshold("twist_") : pose,
        acceleration: isImu ? threshold("linear_acceleration_") : NO_THRESHOLD,
      },
    },
  };
}

function declareControl(node: Node, inputs: readonly Input[]): ControlModel | undefined {
  const six = (value: number): number[] => new Array<number>(6).fill(value);
  const accelerating = {
    limits: declareList(node, "acceleration_limits", six(1)),
    gains: declareList(node, "acceleration_gains", six(1)),
  };
  const decelerating = {
    limits: declareList(node, "deceleration_limits", accelerating.limits),
    gains: declareList(node, "deceleration_gains", accelerating.gains),
  };
  const timeoutSeconds = declareNumber(node, "control_timeout", 0.2, [0, 3600]);
  const isOn = declareFlag(node, "use_control", false);
  const axes =
    isOn || node.listGivenParameters().includes("control_config")
      ? declareMask(node, "control_config", 6)
      : [];
  // An acceleration that is measured is not also guessed.
  const isMeasured = (axis: number): boolean =>
    inputs.some(({ kind, settings }) => kind === "imu" && settings.config[12 + axis]);
  const isUsed = axes.map((isChosen, axis) => isChosen && !isMeasured(axis));
  return isOn ? { timeoutSeconds, isUsed, accelerating, decelerating } : undefined;
}

function declareFrames(node: Node): EkfSettings["frames"] {
  const map = declareFrame(node, "map_frame", "map");
  const odom = declareFrame(node, "odom_frame", "odom");
  const base = declareFrame(node, "base_link_frame", "base_link");
  const world = declareFrame(node, "world_frame", odom);
  if (new Set([map, odom, base]).size < 3)
    throw new UsageError("map_frame, odom_frame and base_link_frame must differ.");
  if (world !== map && world !== odom)
    throw new UsageError("world_frame must be the map_frame or the odom_frame.");
  return { odom, base, world };
}

function declareMatrix(node: Node, name: string, diagonal: readonly number[]): readonly number[] {
  const values = declareList(node, name, diagonal, STATE_SIZE ** 2);
  const stride = values.length === STATE_SIZE ? 1 : STATE_SIZE + 1;
  if (values.some((value, index) => index % stride === 0 && value < 0))
    throw new UsageError(`parameter ${name} has a negative variance.`);
  return values;
}

export function declareEkfSettings(node: Node): EkfSettings {
  refuseLacking(node);
  const isPlanar = declareFlag(node, "two_d_mode", false);
  const gravity = declareNumber(node, "gravitational_acceleration", 9.80665, [0, 100]);
  const inputs = SENSOR_KINDS.flatMap((kind) =>
    node
      .listGivenParameters()
      .filter((name) => new RegExp(`^${kind}\\d+$`).test(name))
      .map((name) => declareInput(node, name, kind, isPlanar, gravity)),
  );
  const periodSeconds = 1 / declareNumber(node, "frequency", 30, [0.1, 1000]);
  const all = (value: number): number[] => new Array<number>(STATE_SIZE).fill(value);
  return {
    filter: {
      processNoise: declareMatrix(node, "process_noise_covariance", DEFAULT_PROCESS_NOISE),
      initialCovariance: declareMatrix(node, "initial_estimate_covariance", all(1e-9)),
      initialState: declareList(node, "initial_state", all(0)),
      historySeconds: Math.max(1, declareNumber(node, "history_length", 1, [0, 60])),
      control: declareControl(node, inputs),
    },
    inputs,
    frames: declareFrames(node),
    periodSeconds,
    timeoutSeconds: declareNumber(node, "sensor_timeout", periodSeconds, [0, 3600]),
    tfOffsetSeconds: declareNumber(node, "transform_time_offset", 0, [-60, 60]),
    isPlanar,
    sendsTf: declareFlag(node, "publish_tf", true),
    sendsDiagnostics: declareFlag(node, "print_diagnostics", false),
    startsEnabled: !declareFlag(node, "disabled_at_startup", false),
  };
}
