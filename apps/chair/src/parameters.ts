// The parameters that several of the chair's nodes have, and how those nodes refuse a mistake.
import { API_VERSIONS, type ApiVersion } from "@bogie/luci";
import { frameParameter } from "@bogie/node-parts/frames";
import {
  declareParameters,
  type NodeScope,
  type ParameterSpecs,
  type ParameterTable,
  UsageError,
} from "@bogie/service";

/** Their sections may share one parameter file. */
export const CHAIR_NODE_NAMES: readonly string[] = [
  "chair_sim",
  "luci_camera_info_node",
  "luci_cmd_vel_node",
  "luci_frames_node",
  "luci_imu_node",
  "luci_odometry_node",
  "luci_scaling_node",
  "luci_teleop_node",
  "luci_zone_limits_node",
];

export interface ChairParameters {
  readonly chair: "stand_in" | "real";
  readonly api: ApiVersion;
}

export const CHAIR_PARAMETERS: ParameterSpecs<ChairParameters> = {
  chair: { default: "stand_in", choices: ["stand_in", "real"], description: "The scaling node's mode" },
  api: { default: "2.0", choices: API_VERSIONS, description: "The version of LUCI's messages" },
};

export const BASE_FRAME_PARAMETER: ReturnType<typeof frameParameter> = frameParameter(
  "base_link",
  "At the axle's middle, with x forward",
);

/**
 * Throws if a parameter is wrong or unknown. A node with `parameterMistakes: "report"` calls it first in `start`.
 *
 * `options` is the part of the node's table that holds its choices, flags, names and integers. A wrong value among
 * those is reported alone, with its own exit code. All other mistakes are listed together in one `UsageError`.
 */
export function refuseParameterMistakes(
  { node, parameterProblem }: NodeScope<unknown>,
  options: ParameterTable,
): void {
  if (parameterProblem === undefined) return;
  for (const [name, spec] of Object.entries(options)) {
    // A parameter whose value was refused is still undeclared, and declaring it throws its own error.
    if (!node.hasParameter(name)) declareParameters(node, { [name]: spec });
  }
  throw new UsageError(parameterProblem);
}
