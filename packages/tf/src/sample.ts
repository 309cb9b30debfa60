import { Time } from "@bogie/core";
import { dotQuaternions, normaliseQuaternion } from "@bogie/geometry";
import type { Transform, TransformStamped } from "@bogie/msgs/geometry_msgs";
import { InvalidTransformError, quote } from "./errors.ts";

const MAX_NAME_LENGTH = 1024;
/** tf2's limit on how far the squared length of a rotation may be from 1. */
const LENGTH_TOLERANCE = 0.01;

/** Where a frame was in its parent at one time. */
export interface Sample {
  readonly child: string;
  readonly parent: string;
  /** Nanoseconds. */
  readonly stamp: bigint;
  readonly transform: Transform;
}

export function checkFrameName(role: string, frame: string): void {
  const refuse = (cause: string): never => {
    throw new InvalidTransformError(`the ${role} frame's name ${cause}`);
  };
  if (typeof frame !== "string" || frame === "") refuse("is missing");
  if (frame.length > MAX_NAME_LENGTH) refuse(`is longer than ${MAX_NAME_LENGTH} characters`);
  if (frame.startsWith("/")) refuse(`${quote(frame)} must not start with '/'`);
}

/** As in tf2, a frame name in a message may have one leading '/', which was usual in ROS 1. */
export const stripLeadingSlash = (frame: string): string => frame.replace(/^\//, "");

/** Throws an `InvalidTransformError` for a malformed transform. The rotation is normalised. */
export function toValidSample({ header, child_frame_id, transform }: TransformStamped): Sample {
  const child = stripLeadingSlash(child_frame_id);
  const parent = stripLeadingSlash(header.frame_id);
  checkFrameName("child", child);
  checkFrameName("parent", parent);
  const refuse = (cause: string): never => {
    throw new InvalidTransformError(`the transform of ${quote(child)} in ${quote(parent)} ${cause}`);
  };
  const { translation, rotation } = transform;
  const squaredLength = dotQuaternions(rotation, rotation);
  if (child === parent) refuse("makes a frame its own parent");
  if (![translation.x, translation.y, translation.z, squaredLength].every(Number.isFinite))
    refuse("holds a number that is not finite");
  if (Math.abs(squaredLength - 1) >= LENGTH_TOLERANCE)
    refuse(`has a rotation of length ${Math.sqrt(squaredLength)}, not 1`);
  const stamp = Time.fromMsg(header.stamp).nanoseconds;
  return { child, parent, stamp, transform: { translation, rotation: normaliseQuaternion(rotation) } };
}
