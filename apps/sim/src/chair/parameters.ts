import type { Node, Parameter } from "@bogie/core";
import type { PlanarPose } from "@bogie/geometry";
import { API_VERSIONS, type ApiVersion, type JoystickApi, joystickApi } from "@bogie/luci";
import { type ParameterSpecs, UsageError } from "@bogie/service";
import { CLOUDS, clearanceAt, START } from "@bogie/sim/chair";

export const SILENCEABLE_SENSORS: readonly string[] = [...CLOUDS, "encoders", "imu", "odom", "stick"];

interface ChairParameters {
  readonly api: ApiVersion;
  readonly start_pose: readonly number[];
}

export const CHAIR_PARAMETERS: ParameterSpecs<ChairParameters> = {
  api: { default: API_VERSIONS[0], choices: API_VERSIONS, description: "The version of LUCI's messages" },
  start_pose: {
    default: [START.x, START.y, START.theta],
    description: "x and y in the room, m, and the heading, rad",
  },
};

export interface ChairSettings {
  readonly api: JoystickApi;
  readonly startPose: PlanarPose;
  /** It may change at any time. */
  readonly silentSensors: Parameter<readonly string[]>;
}

function startPoseOf(values: readonly number[]): PlanarPose {
  const [x = 0, y = 0, theta = 0] = values;
  const pose = { x, y, theta };
  if (values.length === 3 && clearanceAt(pose) > 0) return pose;
  throw new UsageError(`parameter start_pose must be [x, y, heading] where the chair fits, not [${values}].`);
}

function declareSilentSensors(node: Node): Parameter<readonly string[]> {
  const choices = `any of ${SILENCEABLE_SENSORS.join(", ")}`;
  // ROS's command line cannot give an empty list, so [""] stands for one.
  const isAllowed = (name: string): boolean => name === "" || SILENCEABLE_SENSORS.includes(name);
  node.addOnSetParametersCallback((changes) => {
    const names = changes.find(({ name }) => name === "silent")?.value;
    if (Array.isArray(names) && !names.every(isAllowed)) throw new UsageError(`it lists ${choices}`);
    return undefined;
  });
  return node.declareParameter("silent", [], {
    type: "string_array",
    description: "Sensors that send nothing",
    additionalConstraints: choices,
  });
}

/** Checks the table's values, and declares the one parameter that may change. */
export function declareChairSettings(node: Node, { api, start_pose }: ChairParameters): ChairSettings {
  return {
    api: joystickApi(api),
    startPose: startPoseOf(start_pose),
    silentSensors: declareSilentSensors(node),
  };
}
