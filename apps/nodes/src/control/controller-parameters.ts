// The parameters of ros2_control's diff_drive_controller, and the settings that are worked out from them.
import type { DriveGeometry } from "@bogie/control/diff-drive";
import { type LimitName, SpeedLimiter } from "@bogie/control/speed-limiter";
import type { Context, Node } from "@bogie/core";
import { diagonalCovariance } from "@bogie/node-parts/covariance";
import { frameParameter } from "@bogie/node-parts/frames";
import { type ParameterSpec, type ParameterSpecs, type ParameterValues, UsageError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";

/** Real parameter files have these. Jazzy's controller ignores them too, or only its controller manager reads them. */
const IGNORED_PARAMETERS =
  /^(type|is_async|use_stamped_vel|publish_wheel_data|wheels_per_side|.*\.min_acceleration)$/;

type Axis = "linear.x" | "angular.z";
type LimitGroup = "velocity" | "acceleration" | "jerk";

/** Each limit counts only while the parameter `has_GROUP_limits` of its axis is true. */
const GROUP_OF_LIMIT: Readonly<Record<LimitName, LimitGroup>> = {
  max_velocity: "velocity",
  min_velocity: "velocity",
  max_acceleration: "acceleration",
  max_deceleration: "acceleration",
  max_acceleration_reverse: "acceleration",
  max_deceleration_reverse: "acceleration",
  max_jerk: "jerk",
  min_jerk: "jerk",
};

const length = (description: string) => ({ type: "double", min: 0.001, max: 100, description }) as const;
const multiplier = (description: string) => ({ default: 1, min: 0.01, max: 100, description });
const limitSwitch = (group: LimitGroup) => ({ default: true, description: `Apply the ${group} limits` });
/** NaN means no limit, or the same limit as in the opposite direction. */
const limit = (description: string) => ({ default: Number.NaN, description });
const covarianceDiagonal = (description: string) => ({ default: [0, 0, 0, 0, 0, 0], length: 6, description });

type LimitParameters = Record<`${Axis}.${LimitName}`, number> &
  Record<`${Axis}.has_${LimitGroup}_limits`, boolean>;

interface OptionalParameters extends Readonly<LimitParameters> {
  readonly wheel_separation_multiplier: number;
  readonly left_wheel_radius_multiplier: number;
  readonly right_wheel_radius_multiplier: number;
  readonly tf_frame_prefix: string;
  readonly tf_frame_prefix_enable: boolean;
  readonly odom_frame_id: string;
  readonly base_frame_id: string;
  readonly pose_covariance_diagonal: readonly number[];
  readonly twist_covariance_diagonal: readonly number[];
  readonly cmd_vel_timeout: number;
  readonly update_rate: number;
  readonly publish_rate: number;
  readonly velocity_rolling_window_size: number;
  readonly open_loop: boolean;
  readonly position_feedback: boolean;
  readonly enable_odom_tf: boolean;
  readonly publish_limited_velocity: boolean;
}

/** These have no default. */
type RequiredSpecs = {
  readonly left_wheel_names: ParameterSpec & { readonly type: "string_array" };
  readonly right_wheel_names: ParameterSpec & { readonly type: "string_array" };
  readonly wheel_radius: ParameterSpec & { readonly type: "double" };
  readonly wheel_separation: ParameterSpec & { readonly type: "double" };
};

export const CONTROLLER_PARAMETERS: RequiredSpecs & ParameterSpecs<OptionalParameters> = {
  left_wheel_names: { type: "string_array", description: "The joints of the left wheels" },
  right_wheel_names: { type: "string_array", description: "The joints of the right wheels" },
  wheel_radius: length("Radius of a wheel, m"),
  wheel_separation: length("Distance between the left and the right wheels, m"),
  wheel_separation_multiplier: multiplier("Calibration factor for wheel_separation"),
  left_wheel_radius_multiplier: multiplier("Calibration factor for the left wheels' radius"),
  right_wheel_radius_multiplier: multiplier("Calibration factor for the right wheels' radius"),

  "linear.x.has_velocity_limits": limitSwitch("velocity"),
  "linear.x.has_acceleration_limits": limitSwitch("acceleration"),
  "linear.x.has_jerk_limits": limitSwitch("jerk"),
  "linear.x.max_velocity": limit("Top speed forward, m/s"),
  "linear.x.min_velocity": limit("Top speed backward, m/s, negative"),
  "linear.x.max_acceleration": limit("Speeding up forward, m/s²"),
  "linear.x.max_deceleration": limit("Slowing down forward, m/s², negative"),
  "linear.x.max_acceleration_reverse": limit("Speeding up backward, m/s², negative"),
  "linear.x.max_deceleration_reverse": limit("Slowing down backward, m/s²"),
  "linear.x.max_jerk": limit("Greatest jerk, m/s³"),
  "linear.x.min_jerk": limit("Least jerk, m/s³, negative"),

  "angular.z.has_velocity_limits": limitSwitch("velocity"),
  "angular.z.has_acceleration_limits": limitSwitch("acceleration"),
  "angular.z.has_jerk_limits": limitSwitch("jerk"),
  "angular.z.max_velocity": limit("Top turn rate to the left, rad/s"),
  "angular.z.min_velocity": limit("Top turn rate to the right, rad/s, negative"),
  "angular.z.max_acceleration": limit("Speeding up a left turn, rad/s²"),
  "angular.z.max_deceleration": limit("Slowing down a left turn, rad/s², negative"),
  "angular.z.max_acceleration_reverse": limit("Speeding up a right turn, rad/s², negative"),
  "angular.z.max_deceleration_reverse": limit("Slowing down a right turn, rad/s²"),
  "angular.z.max_jerk": limit("Greatest jerk, rad/s³"),
  "angular.z.min_jerk": limit("Least jerk, rad/s³, negative"),

  tf_frame_prefix: { default: "", description: "Prefix of both frames. Empty: the node's namespace" },
  tf_frame_prefix_enable: { default: true, description: "Use tf_frame_prefix" },
  odom_frame_id: frameParameter("odom", "The odometry's fixed frame"),
  base_frame_id: frameParameter("base_link", "The robot's frame"),
  pose_covariance_diagonal: covarianceDiagonal("Variances of x, y, z, roll, pitch and yaw, m² and rad²"),
  twist_covariance_diagonal: covarianceDiagonal("Variances of the six speeds, (m/s)² and (rad/s)²"),
  cmd_vel_timeout: {
    default: 0.5,
    min: 0,
    max: 3600,
    description: "It stops when the last cmd_vel is this old, s. 0: never",
  },
  update_rate: { default: 50, min: 5, max: 1000, description: "Rate of wheel_commands, Hz" },
  publish_rate: { default: 50, min: 0.1, max: 1000, description: "Highest rate of the odometry, Hz" },
  velocity_rolling_window_size: {
    default: 10,
    type: "integer",
    min: 1,
    max: 1000,
    description: "How many samples the odometry's speed is averaged over",
  },
  open_loop: { default: false, description: "Compute the odometry from the commands, not from wheel_states" },
  position_feedback: { default: true, description: "Use the wheels' positions, not their velocities" },
  enable_odom_tf: { default: true, description: "Broadcast the odometry's transform" },
  publish_limited_velocity: { default: false, description: "Publish the limited command on ~/cmd_vel_out" },
};

export type ControllerParameters = ParameterValues<typeof CONTROLLER_PARAMETERS>;

export interface ControllerSettings {
  readonly wheels: { readonly left: readonly string[]; readonly right: readonly string[] };
  readonly geometry: DriveGeometry;
  readonly linearLimiter: SpeedLimiter;
  readonly angularLimiter: SpeedLimiter;
  readonly frames: { readonly odom: string; readonly base: string };
  readonly covariance: { readonly pose: readonly number[]; readonly twist: readonly number[] };
  /** Zero means that a command never expires. */
  readonly timeoutMs: number;
  readonly updatePeriodMs: number;
  readonly publishPeriodMs: number;
  readonly velocityWindowSize: number;
  readonly isOpenLoop: boolean;
  readonly usesPositions: boolean;
  readonly publishesTf: boolean;
  readonly publishesLimitedVelocity: boolean;
}

/**
 * In a ros2_control file, the controller's section has whatever name its manager gave it. If the wheels are listed
 * under another name than this node's, the error says how to rename the node.
 */
export function checkSectionName(ros: Context, node: Node): void {
  if (node.listGivenParameters().includes("left_wheel_names")) return;
  const elsewhere = ros.listGivenParameters().find(({ name }) => name === "left_wheel_names");
  const section = elsewhere?.nodePattern.split("/").at(-1);
  if (section && section !== node.name)
    throw new UsageError(`the file's wheels are those of ${section}, so add: -r __node:=${section}`);
}

/** Declared, they are not refused as unknown names. */
export function declareIgnoredParameters(node: Node): void {
  const ignored = node.listGivenParameters().filter((name) => IGNORED_PARAMETERS.test(name));
  for (const name of ignored) node.declareParameter(name, undefined, { readOnly: true });
  const unexpected = ignored.filter((name) => name !== "type");
  if (unexpected.length > 0)
    node.logger.warn(`These have no effect, here as in Jazzy: ${unexpected.join(", ")}`);
}

function createLimiter(parameters: ControllerParameters, axis: Axis): SpeedLimiter {
  const limitOf = (name: LimitName): number => {
    const isEnabled = parameters[`${axis}.has_${GROUP_OF_LIMIT[name]}_limits`];
    return isEnabled ? parameters[`${axis}.${name}`] : Number.NaN;
  };
  try {
    return new SpeedLimiter(limitOf);
  } catch (error) {
    throw new UsageError(`parameter ${axis}.${messageOf(error)}.`);
  }
}

/** Empty, or a name that ends in one slash and begins with none. */
function framePrefix(parameters: ControllerParameters, namespace: string): string {
  if (!parameters.tf_frame_prefix_enable) return "";
  const prefix = parameters.tf_frame_prefix || namespace;
  return prefix.replace(/\/*$/, "/").replace(/^\//, "");
}

/** Throws a `UsageError` for a side without wheels, and for a limit with the wrong sign. */
export function controllerSettingsOf(
  parameters: ControllerParameters,
  namespace: string,
): ControllerSettings {
  for (const name of ["left_wheel_names", "right_wheel_names"] as const) {
    if (parameters[name].length === 0) throw new UsageError(`parameter ${name} must name a joint.`);
  }
  const prefix = framePrefix(parameters, namespace);
  return {
    wheels: { left: parameters.left_wheel_names, right: parameters.right_wheel_names },
    geometry: {
      separation: parameters.wheel_separation * parameters.wheel_separation_multiplier,
      leftRadius: parameters.wheel_radius * parameters.left_wheel_radius_multiplier,
      rightRadius: parameters.wheel_radius * parameters.right_wheel_radius_multiplier,
    },
    linearLimiter: createLimiter(parameters, "linear.x"),
    angularLimiter: createLimiter(parameters, "angular.z"),
    frames: { odom: prefix + parameters.odom_frame_id, base: prefix + parameters.base_frame_id },
    covariance: {
      pose: diagonalCovariance(parameters.pose_covariance_diagonal),
      twist: diagonalCovariance(parameters.twist_covariance_diagonal),
    },
    timeoutMs: 1000 * parameters.cmd_vel_timeout,
    updatePeriodMs: 1000 / parameters.update_rate,
    publishPeriodMs: 1000 / parameters.publish_rate,
    velocityWindowSize: parameters.velocity_rolling_window_size,
    isOpenLoop: parameters.open_loop,
    usesPositions: parameters.position_feedback,
    publishesTf: parameters.enable_odom_tf,
    publishesLimitedVelocity: parameters.publish_limited_velocity,
  };
}
