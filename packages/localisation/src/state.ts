// The state vector has robot_localization's 15 values, in groups of three. Position and orientation (roll, pitch and
// yaw) are in the world frame. Linear velocity, angular velocity and linear acceleration are in the body frame.

import { quaternionFromRpy } from "@bogie/geometry";
import type { Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";
import type { Odometry } from "@bogie/msgs/nav_msgs";
import type { Matrix } from "ml-matrix";

export const STATE_SIZE = 15;
/** A pose or a twist has three linear axes, and then three angular ones. */
export const SIX_AXES = 6;

/** The index at which each group of three begins. */
export const OFFSET = {
  position: 0,
  orientation: 3,
  velocity: 6,
  angularVelocity: 9,
  acceleration: 12,
} as const;

/** The diagonal of robot_localization's default process noise covariance. */
export const DEFAULT_PROCESS_NOISE: readonly number[] = [
  0.05, 0.05, 0.06, 0.03, 0.03, 0.06, 0.025, 0.025, 0.04, 0.01, 0.01, 0.02, 0.01, 0.01, 0.015,
];

export const isAngle = (index: number): boolean => index >= OFFSET.orientation && index < OFFSET.velocity;

export function vectorAt(state: readonly number[], start: number): Vector3 {
  return { x: state[start] ?? 0, y: state[start + 1] ?? 0, z: state[start + 2] ?? 0 };
}

export function orientationOf(state: readonly number[]): Quaternion {
  const { x, y, z } = vectorAt(state, OFFSET.orientation);
  return quaternionFromRpy(x, y, z);
}

/**
 * The motion model: the state after `seconds` at constant acceleration. Angles are not wrapped, because the filter
 * differentiates this function numerically.
 */
export function predictState(state: readonly number[], seconds: number): number[] {
  const { x: roll, y: pitch, z: yaw } = vectorAt(state, OFFSET.orientation);
  const velocity = vectorAt(state, OFFSET.velocity);
  const angularVelocity = vectorAt(state, OFFSET.angularVelocity);
  const acceleration = vectorAt(state, OFFSET.acceleration);
  const sinRoll = Math.sin(roll);
  const cosRoll = Math.cos(roll);
  const sinPitch = Math.sin(pitch);
  const cosPitch = Math.cos(pitch);
  const sinYaw = Math.sin(yaw);
  const cosYaw = Math.cos(yaw);

  // The mean velocity over the step, in the body frame.
  const halfStep = seconds / 2;
  const vx = velocity.x + acceleration.x * halfStep;
  const vy = velocity.y + acceleration.y * halfStep;
  const vz = velocity.z + acceleration.z * halfStep;
  // Rotate it into the world frame: by roll, then by pitch, then by yaw.
  const rolledY = cosRoll * vy - sinRoll * vz;
  const rolledZ = sinRoll * vy + cosRoll * vz;
  const pitchedX = cosPitch * vx + sinPitch * rolledZ;
  const xRate = cosYaw * pitchedX - sinYaw * rolledY;
  const yRate = sinYaw * pitchedX + cosYaw * rolledY;
  const zRate = cosPitch * rolledZ - sinPitch * vx;
  // The rates of the Euler angles, from the body's angular velocity.
  const yawRate = (sinRoll * angularVelocity.y + cosRoll * angularVelocity.z) / cosPitch;
  const rollRate = angularVelocity.x + sinPitch * yawRate;
  const pitchRate = cosRoll * angularVelocity.y - sinRoll * angularVelocity.z;

  // The angular velocity and the acceleration stay constant, so they have no entry here.
  const derivative = [
    xRate,
    yRate,
    zRate,
    rollRate,
    pitchRate,
    yawRate,
    acceleration.x,
    acceleration.y,
    acceleration.z,
  ];
  return state.map((value, index) => value + (derivative[index] ?? 0) * seconds);
}

export function toOdometry(state: readonly number[], covariance: Matrix): Pick<Odometry, "pose" | "twist"> {
  const block = (first: number): Float64Array => {
    const last = first + SIX_AXES - 1;
    return Float64Array.from(covariance.subMatrix(first, last, first, last).to1DArray());
  };
  return {
    pose: {
      pose: { position: vectorAt(state, OFFSET.position), orientation: orientationOf(state) },
      covariance: block(OFFSET.position),
    },
    twist: {
      twist: { linear: vectorAt(state, OFFSET.velocity), angular: vectorAt(state, OFFSET.angularVelocity) },
      covariance: block(OFFSET.velocity),
    },
  };
}
