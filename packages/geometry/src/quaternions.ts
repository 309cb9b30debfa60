import type { Quaternion, Vector3 } from "@bogie/msgs/geometry_msgs";

/** The fixed axes that three Euler angles rotate about, first to last. `xyz` is ROS's roll, pitch and yaw. */
export const ROTATION_ORDERS = ["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"] as const;
export type RotationOrder = (typeof ROTATION_ORDERS)[number];

/** Below this angle, linear interpolation is as exact as slerp, and cannot divide by zero. */
const SMALL_ANGLE = 1e-6;
/** Beyond this sine of the pitch, roll and yaw rotate about the same axis. */
const GIMBAL_LOCK_SINE = 1 - 1e-12;
/** How far from 1 the length of a measured quaternion may be. */
const UNIT_LENGTH_TOLERANCE = 0.1;

export function dotQuaternions(a: Quaternion, b: Quaternion): number {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

export function normaliseQuaternion(q: Quaternion): Quaternion {
  const length = Math.sqrt(dotQuaternions(q, q));
  return { x: q.x / length, y: q.y / length, z: q.z / length, w: q.w / length };
}

/**
 * Normalises a quaternion that came from a sensor. Returns undefined if its length is not close to 1, since it is
 * then no rotation at all: for example the zeros of a field that was never filled in.
 */
export function toUnitQuaternion({ x, y, z, w }: Quaternion): Quaternion | undefined {
  const length = Math.hypot(x, y, z, w);
  const isNearlyUnit = Math.abs(length - 1) < UNIT_LENGTH_TOLERANCE;
  return isNearlyUnit ? { x: x / length, y: y / length, z: z / length, w: w / length } : undefined;
}

/** The Hamilton product: the rotation `b`, followed by `a`. */
export function multiplyQuaternions(a: Quaternion, b: Quaternion): Quaternion {
  return {
    x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
    y: a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
    z: a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
    w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
  };
}

/** For a unit quaternion, this is the inverse rotation. */
export const conjugate = ({ x, y, z, w }: Quaternion): Quaternion => ({ x: -x, y: -y, z: -z, w });

/** Spherical linear interpolation along the shorter arc. `ratio` is 0 at `a` and 1 at `b`. */
export function slerp(a: Quaternion, b: Quaternion, ratio: number): Quaternion {
  const cosine = dotQuaternions(a, b);
  const angle = Math.acos(Math.min(1, Math.abs(cosine)));
  // The usual division by sin(angle) is left out, because the result is normalised.
  const weight = (share: number): number => (angle < SMALL_ANGLE ? share : Math.sin(share * angle));
  const weightOfA = weight(1 - ratio);
  // b and −b are the same rotation, so use whichever is nearer to a.
  const weightOfB = cosine < 0 ? -weight(ratio) : weight(ratio);
  const blend = (axis: keyof Quaternion): number => a[axis] * weightOfA + b[axis] * weightOfB;
  return normaliseQuaternion({ x: blend("x"), y: blend("y"), z: blend("z"), w: blend("w") });
}

/** The rotation by `angle` radians about `axis`, which must have length 1. */
export function quaternionFromAxisAngle(axis: Vector3, angle: number): Quaternion {
  const sine = Math.sin(angle / 2);
  return { x: axis.x * sine, y: axis.y * sine, z: axis.z * sine, w: Math.cos(angle / 2) };
}

function rotationAbout(axis: keyof Vector3, angle: number): Quaternion {
  const rotation = { x: 0, y: 0, z: 0, w: Math.cos(angle / 2) };
  rotation[axis] = Math.sin(angle / 2);
  return rotation;
}

/** Radians about the fixed axes x, y and z, in that order. */
export function quaternionFromRpy(roll: number, pitch: number, yaw: number): Quaternion {
  const rollThenPitch = multiplyQuaternions(rotationAbout("y", pitch), rotationAbout("x", roll));
  return multiplyQuaternions(rotationAbout("z", yaw), rollThenPitch);
}

/** `angles` holds the radians about x, y and z, whatever the `order` in which they are applied. */
export function quaternionFromEuler(angles: readonly number[], order: RotationOrder): Quaternion {
  let { x, y, z, w } = { x: 0, y: 0, z: 0, w: 1 };
  for (const axis of order) {
    const halfAngle = (angles["xyz".indexOf(axis)] ?? 0) / 2;
    const c = Math.cos(halfAngle);
    const s = Math.sin(halfAngle);
    // Each line multiplies the rotation so far, from the left, by a rotation about one axis.
    if (axis === "x") [x, y, z, w] = [c * x + s * w, c * y - s * z, c * z + s * y, c * w - s * x];
    else if (axis === "y") [x, y, z, w] = [c * x + s * z, c * y + s * w, c * z - s * x, c * w - s * y];
    else [x, y, z, w] = [c * x - s * y, c * y + s * x, c * z + s * w, c * w - s * z];
  }
  return { x, y, z, w };
}

/** Radians. At a pitch of ±90° (gimbal lock) the whole rotation is reported as roll, as in tf2. */
export function rpyFromQuaternion(rotation: Quaternion): { roll: number; pitch: number; yaw: number } {
  const { x, y, z, w } = normaliseQuaternion(rotation);
  const sinPitch = 2 * (w * y - z * x);
  if (Math.abs(sinPitch) >= GIMBAL_LOCK_SINE) {
    const roll = Math.atan2(2 * w * x, w * w - x * x);
    return { roll, pitch: (Math.sign(sinPitch) * Math.PI) / 2, yaw: 0 };
  }
  return {
    roll: Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    pitch: Math.asin(sinPitch),
    yaw: Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
  };
}
