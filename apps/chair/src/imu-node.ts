import type { Context, Node } from "@bogie/core";
import { LUCI_QOS } from "@bogie/luci";
import { IMU_CHOICES, type ImuParameters, toImu } from "@bogie/luci/sensors";
import { LuciImu } from "@bogie/msgs/luci_messages";
import { Imu } from "@bogie/msgs/sensor_msgs";
import { declareChoice, type Main } from "@bogie/service";
import { declareText, nodeApp, type Running } from "@bogie/service/node-app";
import { declareNumbers } from "./app.ts";

const WARNING_PERIOD_MS = 10_000;

function declareParameters(ros: Context, node: Node): ImuParameters {
  const { orientation_from, euler_unit, euler_order, gyro_unit, acceleration_from, acceleration_unit } =
    IMU_CHOICES;
  return {
    orientation_from: declareChoice(node, "orientation_from", orientation_from, "The fields to take it from"),
    euler_unit: declareChoice(node, "euler_unit", euler_unit, "Of the euler fields"),
    euler_order: declareChoice(node, "euler_order", euler_order, "The fixed axes that they turn about"),
    gyro_unit: declareChoice(node, "gyro_unit", gyro_unit, "Of the gyro fields. none leaves them out"),
    acceleration_from: declareChoice(
      node,
      "acceleration_from",
      acceleration_from,
      "The fields with gravity in",
    ),
    acceleration_unit: declareChoice(node, "acceleration_unit", acceleration_unit, "Of those fields"),
    ...declareNumbers<Pick<ImuParameters, "variances">>(ros, node, {
      variances: {
        default: [0, 0, 0],
        length: 3,
        min: 0,
        max: 1e9,
        description: "Of orientation, angular velocity and acceleration, in SI units. 0 means unknown",
      },
    }),
  };
}

export function start(ros: Context, node: Node): Running {
  const frame = declareText(
    node,
    "frame_id",
    "",
    "A frame with the sensor's axes. Empty: that of each message",
  );
  const parameters = declareParameters(ros, node);
  const output = node.createPublisher(Imu, "imu/data");
  const convert = (reading: LuciImu): void => {
    const imu = toImu(reading, parameters);
    imu.header.frame_id = frame || imu.header.frame_id;
    output.publish(imu);
    const absent = [
      parameters.orientation_from !== "none" && imu.orientation_covariance[0] === -1 && "orientation",
      parameters.gyro_unit !== "none" && imu.angular_velocity_covariance[0] === -1 && "angular velocity",
      parameters.acceleration_from !== "none" &&
        imu.linear_acceleration_covariance[0] === -1 &&
        "acceleration",
    ].filter(Boolean);
    if (absent.length > 0) {
      node.logger.warn(`Left out as impossible: ${absent.join(", ")}. Check the units and the fields`, {
        throttleMs: WARNING_PERIOD_MS,
      });
    }
  };
  const input = node.createSubscription(LuciImu, "luci/imu", convert, LUCI_QOS);
  node.logger.info(`Converting ${input.name} to ${output.name}`);
  return {};
}

export const main: Main = nodeApp("luci_imu_node", start);
