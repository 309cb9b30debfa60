import {
  quaternionFromEuler,
  RADIANS_PER_DEGREE,
  ROTATION_ORDERS,
  type RotationOrder,
  toUnitQuaternion,
} from "@bogie/geometry";
import type { Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";
import type { LuciImu } from "@bogie/msgs/luci_messages";
import { Imu } from "@bogie/msgs/sensor_msgs";

/** LUCI does not document these units and conventions, so the user chooses them. The first of each is the default. */
export const IMU_CHOICES: {
  readonly orientation_from: readonly ["quaternion", "euler", "none"];
  readonly euler_unit: readonly ["rad", "deg"];
  readonly euler_order: readonly [RotationOrder, ...RotationOrder[]];
  readonly gyro_unit: readonly ["rad/s", "deg/s", "none"];
  readonly acceleration_from: readonly ["accelerometer", "acceleration", "acceleration+gravity", "none"];
  readonly acceleration_unit: readonly ["m/s2", "g"];
} = {
  orientation_from: ["quaternion", "euler", "none"],
  euler_unit: ["rad", "deg"],
  euler_order: ROTATION_ORDERS,
  gyro_unit: ["rad/s", "deg/s", "none"],
  acceleration_from: ["accelerometer", "acceleration", "acceleration+gravity", "none"],
  acceleration_unit: ["m/s2", "g"],
};

export type ImuParameters = {
  readonly [Name in keyof typeof IMU_CHOICES]: (typeof IMU_CHOICES)[Name][number];
} & {
  /** Of orientation, angular velocity and acceleration, in SI units. 0 means unknown. */
  readonly variances: readonly number[];
};

const GRAVITY = 9.80665;
/** 2000 °/s and 16 g, the widest ranges of such sensors. A larger value comes from uninitialised memory. */
const MAX_ANGULAR_VELOCITY = 35;
const MAX_ACCELERATION = 16 * GRAVITY;

type VectorName = "gyro" | "euler" | "acceleration" | "accelerometer" | "gravity";

const axesOf = (imu: LuciImu, name: VectorName): number[] => [
  imu[`${name}_x`],
  imu[`${name}_y`],
  imu[`${name}_z`],
];

/** The scaled vector, or undefined if an axis is NaN or beyond ±`max`. */
function toPlausibleVector(axes: readonly number[], scale: number, max: number): Vector3 | undefined {
  const [x = 0, y = 0, z = 0] = axes.map((value) => value * scale);
  return [x, y, z].every((value) => Math.abs(value) <= max) ? { x, y, z } : undefined;
}

function orientationOf(imu: LuciImu, parameters: ImuParameters): Quaternion | undefined {
  const { orientation_from, euler_unit, euler_order } = parameters;
  if (orientation_from === "none") return undefined;
  if (orientation_from === "euler") {
    const scale = euler_unit === "deg" ? RADIANS_PER_DEGREE : 1;
    const radians = axesOf(imu, "euler").map((angle) => angle * scale);
    return toUnitQuaternion(quaternionFromEuler(radians, euler_order));
  }
  return toUnitQuaternion({
    x: imu.quaternion_x,
    y: imu.quaternion_y,
    z: imu.quaternion_z,
    w: imu.quaternion_w,
  });
}

function accelerationOf(imu: LuciImu, parameters: ImuParameters): Vector3 | undefined {
  const { acceleration_from: from, acceleration_unit } = parameters;
  if (from === "none") return undefined;
  const gravity = axesOf(imu, "gravity");
  const axes =
    from === "acceleration+gravity"
      ? axesOf(imu, "acceleration").map((value, axis) => value + (gravity[axis] ?? 0))
      : axesOf(imu, from);
  return toPlausibleVector(axes, acceleration_unit === "g" ? GRAVITY : 1, MAX_ACCELERATION);
}

/** A part that is switched off, or that no sensor could have measured, is marked absent by a covariance of -1. */
export function toImu(imu: LuciImu, parameters: ImuParameters): Imu {
  const { gyro_unit, variances } = parameters;
  const gyroScale = gyro_unit === "deg/s" ? RADIANS_PER_DEGREE : 1;
  const orientation = orientationOf(imu, parameters);
  const angularVelocity =
    gyro_unit === "none"
      ? undefined
      : toPlausibleVector(axesOf(imu, "gyro"), gyroScale, MAX_ANGULAR_VELOCITY);
  const acceleration = accelerationOf(imu, parameters);
  const covariance = (part: object | undefined, variance = 0): number[] =>
    part ? [variance, 0, 0, 0, variance, 0, 0, 0, variance] : [-1, 0, 0, 0, 0, 0, 0, 0, 0];
  return Imu.create({
    header: imu.header,
    orientation,
    orientation_covariance: covariance(orientation, variances[0]),
    angular_velocity: angularVelocity,
    angular_velocity_covariance: covariance(angularVelocity, variances[1]),
    linear_acceleration: acceleration,
    linear_acceleration_covariance: covariance(acceleration, variances[2]),
  });
}
