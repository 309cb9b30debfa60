import { BAUD_RATE_PARAMETER, checkDeviceAddress, DEVICE_ADDRESS_PARAMETER } from "@bogie/node-parts/device";
import { frameParameter } from "@bogie/node-parts/frames";
import { type ParameterSpecs, UsageError } from "@bogie/service";

export interface WheelLinkParameters {
  readonly port: string;
  readonly baud_rate: number;
  readonly joint_names: readonly string[];
  readonly command_timeout: number;
  readonly max_wheel_speed: number;
  readonly imu_angle_unit: "degrees" | "radians";
  readonly imu_variance: number;
  readonly imu_frame: string;
  readonly autostart: boolean;
}

export const WHEEL_LINK_PARAMETERS: ParameterSpecs<WheelLinkParameters> = {
  port: DEVICE_ADDRESS_PARAMETER,
  baud_rate: BAUD_RATE_PARAMETER,
  joint_names: { default: ["wheel_right_joint", "wheel_left_joint"], description: "In the board's order" },
  command_timeout: {
    default: 0.5,
    min: 0.05,
    max: 2,
    description: "The wheels stop when the last command is this old, s",
  },
  max_wheel_speed: { default: 100, min: 0.01, max: 1000, description: "No wheel is sent more, rad/s" },
  imu_angle_unit: {
    default: "degrees",
    choices: ["degrees", "radians"],
    description: "Of the <imu: …> line",
  },
  imu_variance: {
    default: 1e-4,
    min: 0,
    max: 1e6,
    description: "Variance of each IMU value, in the square of its SI unit",
  },
  imu_frame: frameParameter("imu_link", "The IMU's frame"),
  autostart: { default: true, description: "Configure and activate at the start" },
};

/** Checks what the table cannot. */
export function checkWheelLinkParameters({ port, joint_names }: WheelLinkParameters): void {
  checkDeviceAddress("port", port);
  const hasDuplicates = new Set(joint_names).size !== joint_names.length;
  if (hasDuplicates || ![2, 4].includes(joint_names.length))
    throw new UsageError("parameter joint_names must name two or four different joints.");
}
