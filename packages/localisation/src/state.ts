// The state: x y z, roll pitch yaw, their rates in the body's frame, and linear acceleration in that frame.

import { quaternionFromRpy } from "@bogie/geometry";
import type { Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";
import type { Odometry } from "@bogie/msgs/nav_msgs";
import type { Matrix } from "ml-matrix";

export const STATE_SIZE = 15;

/** Where each group of three begins. */
export const AT = { position: 0, angles: 3, velocity: 6, rates: 9, acceleration: 12 } as const;

export const DEFAULT_PROCESS_NOISE: readonly number[] = [
  0.05, 0.05, 0.06, 0.03, 0.03, 0.06, 0.025, 0.025, 0.04, 0.01, 0.01, 0.02, 0.01, 0.01, 0.015,
];

export const isAngle = (index: number): boolean => index >= AT.angles && index < AT.velocity;

export function vectorAt(state: readonly number[], start: number): Vector3 {
  return { x: state[start] ?? 0, y: state[start + 1] ?? 0, z: state[start + 2] ?? 0 };
}

export function orientationOf(state: readonly number[]): Quaternion {
  const { x, y, z } = vectorAt(state, AT.angles);
  return quaternionFromRpy(x, y, z);
}

/** The state after `seconds` at constant acceleration. Angles are not wrapped, so that it is smooth. */
export function advance(state: readonly number[], seconds: number): number[] {
  const { x: roll, y: pitch, z: yaw } = vectorAt(state, AT.angles);
  const [v, w, a] = [
    vectorAt(state, AT.velocity),
    vectorAt(state, AT.rates),
    vectorAt(state, AT.acceleration),
  ];
  const [sr, cr, sp, cp] = [Math.sin(roll), Math.cos(roll), Math.sin(pitch), Math.cos(pitch)];
  const [sy, cy] = [Math.sin(yaw), Math.cos(yaw)];
  const half = seconds / 2;
  const [vx, vy, vz] = [v.x + a.x * half, v.y + a.y * half, v.z + a.z * half];
  // The mean velocity, turned by roll, then pitch, then yaw.
  const [left, up] = [cr * vy - sr * vz, sr * vy + cr * vz];
  const ahead = cp * vx + sp * up;
  const turn = (sr * w.y + cr * w.z) / cp;
  const rates = [
    cy * ahead - sy * left,
    sy * ahead + cy * left,
    cp * up - sp * vx,
    w.x + sp * turn,
    cr * w.y - sr * w.z,
    turn,
    a.x,
    a.y,
    a.z,
  ];
  return state.map((value, index) => value + (rates[index] ?? 0) * seconds);
}

export function toOdometry(state: readonly number[], covariance: Matrix): Pick<Odometry, "pose" | "twist"> {
  const block = (start: number): Float64Array =>
    Float64Array.from(covariance.subMatrix(start, start + 5, start, start + 5).to1DArray());
  return {
    pose: {
      pose: { position: vectorAt(state, AT.position), orientation: orientationOf(state) },
      covariance: block(AT.position),
    },
    twist: {
      twist: { linear: vectorAt(state, AT.velocity), angular: vectorAt(state, AT.rates) },
      covariance: block(AT.velocity),
    },
  };
}
