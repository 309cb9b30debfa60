// Rigid transforms in three dimensions: a rotation, followed by a translation.

import type { Point, Pose, Transform, Vector3 } from "@bogie/msgs/geometry_msgs";
import { conjugate, multiplyQuaternions, slerp } from "./quaternions.ts";

export function identityTransform(): Transform {
  return { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } };
}

/** A vector has no position, so it is rotated and not translated. */
export function transformVector({ x, y, z }: Vector3, { rotation }: Pick<Transform, "rotation">): Vector3 {
  const rotated = multiplyQuaternions(multiplyQuaternions(rotation, { x, y, z, w: 0 }), conjugate(rotation));
  return { x: rotated.x, y: rotated.y, z: rotated.z };
}

export function transformPoint(point: Point, transform: Transform): Point {
  const rotated = transformVector(point, transform);
  const { x, y, z } = transform.translation;
  return { x: rotated.x + x, y: rotated.y + y, z: rotated.z + z };
}

export function transformPose({ position, orientation }: Pose, transform: Transform): Pose {
  return {
    position: transformPoint(position, transform),
    orientation: multiplyQuaternions(transform.rotation, orientation),
  };
}

/** Applies `inner` first. If `inner` takes frame c to b, and `outer` takes b to a, the result takes c to a. */
export function composeTransforms(outer: Transform, inner: Transform): Transform {
  return {
    translation: transformPoint(inner.translation, outer),
    rotation: multiplyQuaternions(outer.rotation, inner.rotation),
  };
}

export function invertTransform({ translation: { x, y, z }, rotation: forward }: Transform): Transform {
  const rotation = conjugate(forward);
  return { translation: transformVector({ x: -x, y: -y, z: -z }, { rotation }), rotation };
}

/** `ratio` is 0 at `a` and 1 at `b`. The translation is interpolated linearly, and the rotation by slerp. */
export function interpolateTransforms(a: Transform, b: Transform, ratio: number): Transform {
  const blend = (axis: keyof Vector3): number =>
    a.translation[axis] * (1 - ratio) + b.translation[axis] * ratio;
  return {
    translation: { x: blend("x"), y: blend("y"), z: blend("z") },
    rotation: slerp(a.rotation, b.rotation, ratio),
  };
}
