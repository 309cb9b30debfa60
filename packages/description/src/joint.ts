// A URDF joint, and its kinematics.

import { composeTransforms, quaternionFromAxisAngle } from "@bogie/geometry";
import type { Transform, Vector3 } from "@bogie/msgs/geometry_msgs";

export const JOINT_TYPES = ["fixed", "revolute", "continuous", "prismatic", "floating", "planar"] as const;

/** A mimic joint's position is `multiplier` times that of another `joint`, plus `offset`. */
export interface Mimic {
  readonly joint: string;
  readonly multiplier: number;
  readonly offset: number;
}

type Range = readonly [lower: number, upper: number];

export interface Joint {
  readonly name: string;
  readonly type: (typeof JOINT_TYPES)[number];
  /** It has one degree of freedom: an angle or a distance. */
  readonly isMovable: boolean;
  readonly parent: string;
  readonly child: string;
  readonly origin: Transform;
  /** A unit vector. */
  readonly axis: Vector3;
  readonly limits: Range | undefined;
  /** The limits, narrowed by those of its safety controller. */
  readonly softLimits: Range | undefined;
  readonly mimic: Mimic | undefined;
  /** The file and line that define it. */
  readonly place: string;
}

/** The child's pose in the parent's frame. */
export function jointTransform({ type, origin, axis }: Joint, position: number): Transform {
  const distance = type === "prismatic" ? position : 0;
  const angle = type === "prismatic" ? 0 : position;
  const translation = { x: axis.x * distance, y: axis.y * distance, z: axis.z * distance };
  return composeTransforms(origin, { translation, rotation: quaternionFromAxisAngle(axis, angle) });
}

/** A joint's position from `given`. If it is not there, it is computed from the joint that it mimics. */
export function jointPosition(
  name: string,
  given: ReadonlyMap<string, number>,
  mimics: ReadonlyMap<string, Mimic>,
): number | undefined {
  let joint = name;
  let multiplier = 1;
  let offset = 0;
  // Follow the chain of mimics. The bound on its length ends a chain that loops.
  for (let steps = 0; steps <= mimics.size; steps++) {
    const position = given.get(joint);
    if (position !== undefined) return multiplier * position + offset;
    const mimic = mimics.get(joint);
    if (!mimic) break;
    joint = mimic.joint;
    offset += multiplier * mimic.offset;
    multiplier *= mimic.multiplier;
  }
  return undefined;
}
