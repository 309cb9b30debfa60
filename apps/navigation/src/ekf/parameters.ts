// The parameters of robot_localization's ekf_node, and the settings that are worked out from them.
import type { Node } from "@bogie/core";
import {
  type ControlModel,
  DEFAULT_PROCESS_NOISE,
  type FilterSettings,
  STATE_SIZE,
} from "@bogie/localisation";
import { frameParameter } from "@bogie/node-parts/frames";
import { declareParameters, type ParameterSpecs, UsageError } from "@bogie/service";
import { declareInputs, type InputSettings } from "./input-parameters.ts";

/** Options of robot_localization that this filter does not have. Each is accepted only if it is false. */
const UNSUPPORTED_PARAMETERS =
  /^(debug|permit_corrected_publication|publish_acceleration|dynamic_process_noise_covariance|predict_to_current_time|odom\d+_pose_use_child_frame|base_link_frame_output|alpha|kappa|beta)$/;
/** Accepted with any value, and ignored. Here late data is always smoothed, and a jump in time always resets. */
const IGNORED_PARAMETERS =
  /^(clear_params|debug_out_file|smooth_lagged_data|reset_on_time_jump|transform_timeout|stamped_control|\w+\d_nodelay)$/;

/** A control has three linear and three angular velocities. */
const CONTROL_SIZE = 6;
/** The state ends with the linear accelerations along x, y and z. */
const FIRST_ACCELERATION_INDEX = 12;
const MIN_HISTORY_SECONDS = 1;

const filled = (length: number, value: number): number[] => new Array<number>(length).fill(value);
const covarianceMatrix = (diagonal: readonly number[], description: string) => ({
  default: diagonal,
  length: [STATE_SIZE, STATE_SIZE ** 2],
  description: `${description}: the diagonal or the whole matrix, in SI units`,
});
const perControlAxis = (values: readonly number[], description: string) => ({
  default: values,
  length: CONTROL_SIZE,
  description,
});

interface EkfParameters {
  readonly filter_type: string;
  readonly frequency: number;
  readonly two_d_mode: boolean;
  readonly map_frame: string;
  readonly odom_frame: string;
  readonly base_link_frame: string;
  readonly publish_tf: boolean;
  readonly transform_time_offset: number;
  readonly print_diagnostics: boolean;
  readonly disabled_at_startup: boolean;
  readonly gravitational_acceleration: number;
  readonly history_length: number;
  readonly process_noise_covariance: readonly number[];
  readonly initial_estimate_covariance: readonly number[];
  readonly initial_state: readonly number[];
  readonly use_control: boolean;
  readonly control_timeout: number;
  readonly acceleration_limits: readonly number[];
  readonly acceleration_gains: readonly number[];
}

export const EKF_PARAMETERS: ParameterSpecs<EkfParameters> = {
  filter_type: { default: "ekf", description: "Only ekf is supported" },
  frequency: { default: 30, min: 0.1, max: 1000, description: "Highest rate of the estimate, Hz" },
  two_d_mode: { default: false, description: "Hold z, roll and pitch at zero" },
  map_frame: frameParameter("map", "The map's frame"),
  odom_frame: frameParameter("odom", "The odometry's fixed frame"),
  base_link_frame: frameParameter("base_link", "The robot's frame"),
  publish_tf: { default: true, description: "Broadcast the estimate's transform" },
  transform_time_offset: {
    default: 0,
    min: -60,
    max: 60,
    description: "Is added to the transform's stamp, s",
  },
  print_diagnostics: { default: false, description: "Report each input on /diagnostics" },
  disabled_at_startup: {
    default: false,
    description: "Ignore the inputs until the service enable is called",
  },
  gravitational_acceleration: {
    default: 9.80665,
    min: 0,
    max: 100,
    description: "What imuN_remove_gravitational_acceleration takes off, m/s²",
  },
  history_length: {
    default: 1,
    min: 0,
    max: 60,
    description: "How late a measurement may arrive, s. Less than 1 counts as 1",
  },
  process_noise_covariance: covarianceMatrix(DEFAULT_PROCESS_NOISE, "Noise that each second adds"),
  initial_estimate_covariance: covarianceMatrix(filled(STATE_SIZE, 1e-9), "Uncertainty at the start"),
  initial_state: {
    default: filled(STATE_SIZE, 0),
    length: STATE_SIZE,
    description: "The first state, in SI units",
  },
  use_control: { default: false, description: "Predict accelerations from cmd_vel" },
  control_timeout: { default: 0.2, min: 0, max: 3600, description: "How long a cmd_vel counts, s" },
  acceleration_limits: perControlAxis(filled(CONTROL_SIZE, 1), "For use_control, m/s² and rad/s²"),
  acceleration_gains: perControlAxis(
    filled(CONTROL_SIZE, 1),
    "Acceleration for each unit of velocity error, 1/s",
  ),
};

export interface EkfSettings {
  readonly filter: FilterSettings;
  readonly inputs: readonly InputSettings[];
  readonly frames: { readonly odom: string; readonly base: string; readonly world: string };
  readonly periodSeconds: number;
  /** When every input has been silent for this long, the filter predicts up to the present. */
  readonly sensorTimeoutSeconds: number;
  readonly tfOffsetSeconds: number;
  readonly isPlanar: boolean;
  readonly publishesTf: boolean;
  readonly publishesDiagnostics: boolean;
  readonly startsEnabled: boolean;
}

/** Declares the ignored and the unsupported parameters that were given, and refuses any that asks for too much. */
function refuseUnsupported(node: Node, filterType: string): void {
  const unsupported: string[] = [];
  for (const name of node.listGivenParameters()) {
    const isUnsupported = UNSUPPORTED_PARAMETERS.test(name);
    if (!isUnsupported && !IGNORED_PARAMETERS.test(name)) continue;
    const value: unknown = node.declareParameter(name, undefined, { readOnly: true }).value;
    if (isUnsupported && value !== false) unsupported.push(name);
  }
  if (filterType !== "ekf") unsupported.push(`filter_type ${filterType}`);
  if (unsupported.length > 0)
    throw new UsageError(`this filter lacks robot_localization's ${unsupported.join(", ")}.`);
}

/** Undefined without `use_control`. */
function declareControl(
  node: Node,
  values: EkfParameters,
  inputs: readonly InputSettings[],
): ControlModel | undefined {
  const { use_control, control_timeout, acceleration_limits, acceleration_gains } = values;
  const { deceleration_limits, deceleration_gains } = declareParameters(node, {
    deceleration_limits: perControlAxis(acceleration_limits, "For use_control, m/s² and rad/s²"),
    deceleration_gains: perControlAxis(
      acceleration_gains,
      "Deceleration for each unit of velocity error, 1/s",
    ),
  });
  // A file may keep its control_config while use_control is off.
  if (!use_control && !node.listGivenParameters().includes("control_config")) return undefined;
  const { control_config } = declareParameters(node, {
    control_config: {
      type: "bool_array",
      length: CONTROL_SIZE,
      description: "Which values of cmd_vel to use",
    },
  });
  if (!use_control) return undefined;

  // An acceleration that an IMU measures is not also predicted from the control.
  const isMeasured = (axis: number): boolean =>
    inputs.some(({ kind, sensor }) => kind === "imu" && sensor.config[FIRST_ACCELERATION_INDEX + axis]);
  return {
    timeoutSeconds: control_timeout,
    isUsed: control_config.map((isChosen, axis) => isChosen && !isMeasured(axis)),
    accelerating: { limits: acceleration_limits, gains: acceleration_gains },
    decelerating: { limits: deceleration_limits, gains: deceleration_gains },
  };
}

function declareFrames(node: Node, values: EkfParameters): EkfSettings["frames"] {
  const { map_frame: map, odom_frame: odom, base_link_frame: base } = values;
  const { world_frame: world } = declareParameters(node, {
    world_frame: frameParameter(odom, "The estimate's frame: the map_frame or the odom_frame"),
  });
  if (new Set([map, odom, base]).size < 3)
    throw new UsageError("map_frame, odom_frame and base_link_frame must differ.");
  if (world !== map && world !== odom)
    throw new UsageError("world_frame must be the map_frame or the odom_frame.");
  return { odom, base, world };
}

/** `matrix` is either a diagonal or a whole matrix, row by row. */
function checkVariances(name: string, matrix: readonly number[]): void {
  const diagonalStride = matrix.length === STATE_SIZE ? 1 : STATE_SIZE + 1;
  const variances = matrix.filter((_value, index) => index % diagonalStride === 0);
  if (variances.some((variance) => variance < 0))
    throw new UsageError(`parameter ${name} has a negative variance.`);
}

/** Declares what the table cannot hold: each input's parameters, and those whose default is another's value. */
export function declareEkfSettings(node: Node, values: EkfParameters): EkfSettings {
  refuseUnsupported(node, values.filter_type);
  const inputs = declareInputs(node, {
    isPlanar: values.two_d_mode,
    gravity: values.gravitational_acceleration,
  });
  checkVariances("process_noise_covariance", values.process_noise_covariance);
  checkVariances("initial_estimate_covariance", values.initial_estimate_covariance);
  const control = declareControl(node, values, inputs);
  const frames = declareFrames(node, values);
  const periodSeconds = 1 / values.frequency;
  const { sensor_timeout } = declareParameters(node, {
    sensor_timeout: {
      default: periodSeconds,
      min: 0,
      max: 3600,
      description: "After this long without input it predicts alone, s",
    },
  });
  return {
    filter: {
      processNoise: values.process_noise_covariance,
      initialCovariance: values.initial_estimate_covariance,
      initialState: values.initial_state,
      historySeconds: Math.max(MIN_HISTORY_SECONDS, values.history_length),
      control,
    },
    inputs,
    frames,
    periodSeconds,
    sensorTimeoutSeconds: sensor_timeout,
    tfOffsetSeconds: values.transform_time_offset,
    isPlanar: values.two_d_mode,
    publishesTf: values.publish_tf,
    publishesDiagnostics: values.print_diagnostics,
    startsEnabled: !values.disabled_at_startup,
  };
}
