import type { Node, Parameter } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { API_VERSIONS, type JoystickApi, joystickApi } from "@bogie/luci";
import { declareChoice, UsageError } from "@bogie/service";
import { CLOUDS, clearanceAt, START } from "@bogie/sim/chair";

const SILENCEABLE: readonly string[] = [...CLOUDS, "encoders", "imu", "odom", "stick"];

export interface ChairParameters {
  readonly api: JoystickApi;
  readonly start: PlanarPose;
  /** It may change at any time. */
  readonly silent: Parameter<readonly string[]>;
}

export function declareParameters(node: Node): ChairParameters {
  const api = joystickApi(declareChoice(node, "api", API_VERSIONS, "The version of LUCI's messages"));
  const { value } = node.declareParameter("start_pose", [START.x, START.y, START.theta], {
    description: "x and y in the room, m, and the heading, rad",
    readOnly: true,
  });
  const [x = 0, y = 0, theta = 0] = value;
  if (value.length !== 3 || !(clearanceAt({ x, y, theta }) > 0))
    throw new UsageError(
      `parameter start_pose must be [x, y, heading] where the chair fits, not [${value}].`,
    );

  const choices = `any of ${SILENCEABLE.join(", ")}`;
  node.addOnSetParametersCallback((changes) => {
    const names = changes.find(({ name }) => name === "silent")?.value;
    // ROS's command line cannot give an empty list, so [""] stands for one.
    if (Array.isArray(names) && !names.every((name) => name === "" || SILENCEABLE.includes(name)))
      throw new UsageError(`it lists ${choices}`);
    return undefined;
  });
  const silent = node.declareParameter("silent", [], {
    type: "string_array",
    description: "Sensors that send nothing",
    additionalConstraints: choices,
  });
  return { api, start: { x, y, theta }, silent };
}
