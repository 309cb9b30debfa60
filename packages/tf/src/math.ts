import type { Point, Pose, Quaternion, Transform, Vector3 } from "@bogie/msgs/geometry_msgs";

/** Below this sine, a straight blend is as exact as the arc and cannot divide by zero. */
const SMALL_ANGLE = 1e-6;
/** Beyond this sine of the pitch, roll and yaw turn about the same axis. */
const GIMBAL_LOCK = 1 - 1e-12;

export function identity(): Transform {
  return { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } };
}

export function dot(a: Quaternion, b: Quaternion): number {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

export function normalise(q: Quaternion): Quaternion {
  const length = Math.sqrt(dot(q, q));
  return { x: q.x / length, y: q.y / length, z: q.z / length, w: q.w / length };
}

function multiply(a: Quaternion, b: Quaternion): Quaternion {
  return {
    x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
    y: a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
    z: a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
    w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
  };
}

const conjugate = ({ x, y, z, w }: Quaternion): Quaternion => ({ x: -x, y: -y, z: -z, w });

/** A direction is only rotated. */
export function transformVector({ x, y, z }: Vector3, { rotation }: Pick<Transform, "rotation">): Vector3 {
  const turned = multiply(multiply(rotation, { x, y, z, w: 0 }), conjugate(rotation));
  return { x: turned.x, y: turned.y, z: turned.z };
}

export function transformPoint(point: Point, transform: Transform): Point {
  const [turned, { x, y, z }] = [transformVector(point, transform), transform.translation];
  return { x: turned.x + x, y: turned.y + y, z: turned.z + z };
}

export function transformPose({ position, orientation }: Pose, transform: Transform): Pose {
  return {
    position: transformPoint(position, transform),
    orientation: multiply(transform.rotation, orientation),
  };
}

/** Applies `inner` first: a←b composed with b←c is a←c. */
export function composeTransforms(outer: Transform, inner: Transform): Transform {
  return {
    translation: transformPoint(inner.translation, outer),
    rotation: multiply(outer.rotation, inner.rotation),
  };
}

export function invertTransform({ translation: { x, y, z }, rotation: forward }: Transform): Transform {
  const rotation = conjugate(forward);
  return { translation: transformVector({ x: -x, y: -y, z: -z }, { rotation }), rotation };
}

/** Along the shorter arc. */
function slerp(a: Quaternion, b: Quaternion, ratio: number): Quaternion {
  const cosine = dot(a, b);
  const angle = Math.acos(Math.min(1, Math.abs(cosine)));
  const weight = (share: number): number => (angle < SMALL_ANGLE ? share : Math.sin(share * angle));
  const [ofA, ofB] = [weight(1 - ratio), cosine < 0 ? -weight(ratio) : weight(ratio)];
  const mix = (axis: keyof Quaternion): number => a[axis] * ofA + b[axis] * ofB;
  return normalise({ x: mix("x"), y: mix("y"), z: mix("z"), w: mix("w") });
}

export function interpolate(a: Transform, b: Transform, ratio: number): Transform {
  const mix = (axis: keyof Vector3): number =>
    a.translation[axis] * (1 - ratio) + b.translation[axis] * ratio;
  return {
    translation: { x: mix("x"), y: mix("y"), z: mix("z") },
    rotation: slerp(a.rotation, b.rotation, ratio),
  };
}

/** Radians about the fixed axes x, y and z, in that order. */
export function quaternionFromRpy(roll: number, pitch: number, yaw: number): Quaternion {
  const about = (axis: keyof Vector3, angle: number): Quaternion => ({
    ...{ x: 0, y: 0, z: 0, w: Math.cos(angle / 2) },
    [axis]: Math.sin(angle / 2),
  });
  return multiply(about("z", yaw), multiply(about("y", pitch), about("x", roll)));
}

/** Radians. Pointing straight up or down, the whole turn is given as roll, as in tf2. */
export function rpyFromQuaternion(rotation: Quaternion): { roll: number; pitch: number; yaw: number } {
  const { x, y, z, w } = normalise(rotation);
  const sine = 2 * (w * y - z * x);
  if (Math.abs(sine) >= GIMBAL_LOCK) {
    const roll = Math.atan2(2 * w * x, w * w - x * x);
    return { roll, pitch: (Math.sign(sine) * Math.PI) / 2, yaw: 0 };
  }
  return {
    roll: Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    pitch: Math.asin(sine),
    yaw: Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
  };
}
