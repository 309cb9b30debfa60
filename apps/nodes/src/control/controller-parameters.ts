import type { DriveGeometry } from "@bogie/control/diff-drive";
import { LIMIT_NAMES, SpeedLimiter } from "@bogie/control/speed-limiter";
import type { Context, Node } from "@bogie/core";
import { toError, UsageError } from "@bogie/service";
import { declareFlag, declareFrame, declareList, declareNumber, declareText } from "@bogie/service/node-app";

/** Files in use have these, and they mean nothing to Jazzy's own controller, or nothing outside its manager. */
const WITHOUT_EFFECT =
  /^(type|is_async|use_stamped_vel|publish_wheel_data|wheels_per_side|.*\.min_acceleration)$/;
const LENGTH: readonly [number, number] = [0.001, 100];

export interface ControllerSettings {
  readonly wheels: { readonly left: readonly string[]; readonly right: readonly string[] };
  readonly geometry: DriveGeometry;
  readonly linear: SpeedLimiter;
  readonly angular: SpeedLimiter;
  readonly frames: { readonly odom: string; readonly base: string };
  readonly covariance: { readonly pose: readonly number[]; readonly twist: readonly number[] };
  readonly timeoutMs: number;
  readonly updatePeriodMs: number;
  readonly publishPeriodMs: number;
  readonly window: number;
  readonly isOpenLoop: boolean;
  readonly usesPositions: boolean;
  readonly sendsTf: boolean;
  readonly sendsLimited: boolean;
}

/** A controller's section has whatever name its manager gave it. */
function explainSection(ros: Context, node: Node): void {
  if (node.listGivenParameters().includes("left_wheel_names")) return;
  const elsewhere = ros.listGivenParameters().find(({ name }) => name === "left_wheel_names");
  const section = elsewhere?.nodePattern.split("/").at(-1);
  if (section && section !== node.name)
    throw new UsageError(`the file's wheels are those of ${section}, so add: -r __node:=${section}`);
}

function declareWheels(node: Node, side: string): readonly string[] {
  const names = node.declareParameter(`${side}_wheel_names`, undefined, {
    type: "string_array",
    readOnly: true,
  }).value;
  if (names.length === 0) throw new UsageError(`parameter ${side}_wheel_names must name a joint.`);
  return names;
}

function declareLimiter(node: Node, axis: string): SpeedLimiter {
  const groups = ["velocity", "acceleration", "jerk"].filter((group) =>
    declareFlag(node, `${axis}.has_${group}_limits`, true),
  );
  const limits = new Map(
    LIMIT_NAMES.map((name) => {
      const { value } = node.declareParameter(`${axis}.${name}`, Number.NaN, { readOnly: true });
      return [name, groups.some((group) => name.replace("dec", "acc").includes(group)) ? value : Number.NaN];
    }),
  );
  try {
    return new SpeedLimiter((name) => limits.get(name) ?? Number.NaN);
  } catch (error) {
    throw new UsageError(`parameter ${axis}.${toError(error).message}.`);
  }
}

function declareCovariance(node: Node, name: string): number[] {
  const diagonal = declareList(node, `${name}_covariance_diagonal`, [0, 0, 0, 0, 0, 0]);
  return Array.from({ length: 36 }, (_, index) => diagonal[index / 7] ?? 0);
}

function declareFrames(node: Node): ControllerSettings["frames"] {
  const given = declareText(node, "tf_frame_prefix", "") || node.namespace;
  const prefix = declareFlag(node, "tf_frame_prefix_enable", true)
    ? given.replace(/\/*$/, "/").replace(/^\//, "")
    : "";
  return {
    odom: prefix + declareFrame(node, "odom_frame_id", "odom"),
    base: prefix + declareFrame(node, "base_frame_id", "base_link"),
  };
}

export function declareControllerSettings(ros: Context, node: Node): ControllerSettings {
  explainSection(ros, node);
  const ignored = node.listGivenParameters().filter((name) => WITHOUT_EFFECT.test(name));
  for (const name of ignored) node.declareParameter(name, undefined, { readOnly: true });
  const unexpected = ignored.filter((name) => name !== "type");
  if (unexpected.length > 0)
    node.logger.warn(`These have no effect, here as in Jazzy: ${unexpected.join(", ")}`);
  const wheels = { left: declareWheels(node, "left"), right: declareWheels(node, "right") };
  const radius = declareNumber(node, "wheel_radius", undefined, LENGTH);
  const factor = (name: string): number => declareNumber(node, `${name}_multiplier`, 1, [0.01, 100]);
  return {
    wheels,
    geometry: {
      separation: declareNumber(node, "wheel_separation", undefined, LENGTH) * factor("wheel_separation"),
      leftRadius: radius * factor("left_wheel_radius"),
      rightRadius: radius * factor("right_wheel_radius"),
    },
    linear: declareLimiter(node, "linear.x"),
    angular: declareLimiter(node, "angular.z"),
    frames: declareFrames(node),
    covariance: { pose: declareCovariance(node, "pose"), twist: declareCovariance(node, "twist") },
    timeoutMs: 1000 * declareNumber(node, "cmd_vel_timeout", 0.5, [0, 3600]),
    updatePeriodMs: 1000 / declareNumber(node, "update_rate", 50, [5, 1000]),
    publishPeriodMs: 1000 / declareNumber(node, "publish_rate", 50, [0.1, 1000]),
    window: declareNumber(node, "velocity_rolling_window_size", 10, [1, 1000], "integer"),
    isOpenLoop: declareFlag(node, "open_loop", false),
    usesPositions: declareFlag(node, "position_feedback", true),
    sendsTf: declareFlag(node, "enable_odom_tf", true),
    sendsLimited: declareFlag(node, "publish_limited_velocity", false),
  };
}
