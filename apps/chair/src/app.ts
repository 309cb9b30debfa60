import type { Context, Node } from "@bogie/core";
import { type ParameterSpecs, type ParameterValues, resolveParameters } from "@bogie/core/parameter-specs";
import { API_VERSIONS, type JoystickApi, joystickApi } from "@bogie/luci";
import { checkParameters, declareChoice, UsageError } from "@bogie/service";

/** Their sections may share one parameter file. */
const NODES = [
  "chair_sim",
  "luci_camera_info_node",
  "luci_cmd_vel_node",
  "luci_frames_node",
  "luci_imu_node",
  "luci_odometry_node",
  "luci_scaling_node",
  "luci_teleop_node",
  "luci_zone_limits_node",
] as const;

/** Declares a table of numbers, and refuses every parameter that is unknown by then. So call it last. */
export function declareNumbers<P extends Record<keyof P, number | readonly number[]>>(
  ros: Context,
  node: Node,
  specs: ParameterSpecs<P>,
): ParameterValues<ParameterSpecs<P>> {
  const resolve = (given: object) => resolveParameters(specs, given);
  const { parameters, problem } = checkParameters(ros, node, { specs, resolve, otherNodes: NODES });
  if (problem) throw new UsageError(problem);
  return parameters;
}

export const declareApi = (node: Node): JoystickApi =>
  joystickApi(declareChoice(node, "api", API_VERSIONS, "The version of LUCI's messages"));

export const declareIsReal = (node: Node): boolean =>
  declareChoice(node, "chair", ["stand_in", "real"], "The scaling node's mode") === "real";
