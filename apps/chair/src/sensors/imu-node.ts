import { LUCI_QOS } from "@bogie/luci";
import { IMU_CHOICES, type ImuParameters, toImu } from "@bogie/luci/sensors";
import { LuciImu } from "@bogie/msgs/luci_messages";
import { Imu } from "@bogie/msgs/sensor_msgs";
import { type DefinedNode, defineNode, type Main } from "@bogie/service";
import { CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";

const WARNING_PERIOD_MS = 10_000;

/** A parameter whose default is its first choice. */
const oneOf = <Choice extends string>(choices: readonly [Choice, ...Choice[]], description: string) => ({
  default: choices[0],
  choices,
  description,
});

const OPTIONS = {
  frame_id: { default: "", description: "A frame with the sensor's axes. Empty: that of each message" },
  orientation_from: oneOf(IMU_CHOICES.orientation_from, "The fields to take it from"),
  euler_unit: oneOf(IMU_CHOICES.euler_unit, "Of the euler fields"),
  euler_order: oneOf(IMU_CHOICES.euler_order, "The fixed axes that they turn about"),
  gyro_unit: oneOf(IMU_CHOICES.gyro_unit, "Of the gyro fields. none leaves them out"),
  acceleration_from: oneOf(IMU_CHOICES.acceleration_from, "The fields with gravity in"),
  acceleration_unit: oneOf(IMU_CHOICES.acceleration_unit, "Of those fields"),
};

/** An `Imu` marks an absent measurement with -1 as the first element of its covariance. */
const isAbsent = (covariance: ArrayLike<number>): boolean => covariance[0] === -1;

/** The measurements that the parameters ask for, but that `toImu` left out as implausible. */
function listImplausible(imu: Imu, parameters: ImuParameters): string[] {
  const { orientation_from, gyro_unit, acceleration_from } = parameters;
  const names: string[] = [];
  if (orientation_from !== "none" && isAbsent(imu.orientation_covariance)) names.push("orientation");
  if (gyro_unit !== "none" && isAbsent(imu.angular_velocity_covariance)) names.push("angular velocity");
  if (acceleration_from !== "none" && isAbsent(imu.linear_acceleration_covariance))
    names.push("acceleration");
  return names;
}

export const imuNode: DefinedNode = defineNode({
  name: "luci_imu_node",
  description: "Converts luci/imu to a sensor_msgs/Imu on imu/data, in SI units.",
  parameters: {
    ...OPTIONS,
    variances: {
      default: [0, 0, 0],
      length: 3,
      min: 0,
      max: 1e9,
      description: "Of orientation, angular velocity and acceleration, in SI units. 0 means unknown",
    },
  },
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start(scope) {
    refuseParameterMistakes(scope, OPTIONS);
    const { node, parameters } = scope;
    const output = node.createPublisher(Imu, "imu/data");
    const onReading = (reading: LuciImu): void => {
      const imu = toImu(reading, parameters);
      if (parameters.frame_id !== "") imu.header.frame_id = parameters.frame_id;
      output.publish(imu);
      const implausible = listImplausible(imu, parameters);
      if (implausible.length === 0) return;
      node.logger.warn(`Left out as impossible: ${implausible.join(", ")}. Check the units and the fields`, {
        throttleMs: WARNING_PERIOD_MS,
      });
    };
    const input = node.createSubscription(LuciImu, "luci/imu", onReading, LUCI_QOS);
    node.logger.info(`Converting ${input.name} to ${output.name}`);
  },
});

export const main: Main = imuNode.main;
