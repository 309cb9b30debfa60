import { quaternionFromEuler, RADIANS_PER_DEGREE, type RotationOrder } from "@bogie/geometry";
import type { Transform } from "@bogie/msgs/geometry_msgs";
import { LuciCameraInfo } from "@bogie/msgs/luci_messages";
import { CameraInfo } from "@bogie/msgs/sensor_msgs";

/** A pinhole model. LUCI reports no distortion, so none is assumed. Throws a `RangeError` for impossible intrinsics. */
export function toCameraInfo(
  { header, intrinsics }: LuciCameraInfo,
  width: number,
  height: number,
): CameraInfo {
  const [fx = 0, fy = 0, cx = 0, cy = 0] = intrinsics;
  const areValid = fx > 0 && fy > 0 && Number.isFinite(fx + fy + cx + cy);
  if (!areValid) throw new RangeError(`its intrinsics, ${intrinsics.join(", ")}, are no camera's`);
  return CameraInfo.create({
    header,
    width,
    height,
    distortion_model: "plumb_bob",
    d: [0, 0, 0, 0, 0],
    k: [fx, 0, cx, 0, fy, cy, 0, 0, 1],
    r: [1, 0, 0, 0, 1, 0, 0, 0, 1],
    p: [fx, 0, cx, 0, 0, fy, cy, 0, 0, 0, 1, 0],
  });
}

/** The message's translation and rotation. Throws a `RangeError` if they do not determine a transform. */
export function mountingOf({ translation, rotation, type }: LuciCameraInfo, order: RotationOrder): Transform {
  // LUCI's node sends type 2 for a quaternion, but leaves out its w. The sign of w cannot be recovered.
  if (type !== LuciCameraInfo.RADIAN && type !== LuciCameraInfo.DEGREE)
    throw new RangeError(`its rotation has type ${type}, and only radians (0) and degrees (1) can be read`);
  if (![...translation, ...rotation].every(Number.isFinite))
    throw new RangeError("its translation or rotation is not finite");
  const [x = 0, y = 0, z = 0] = translation;
  const scale = type === LuciCameraInfo.DEGREE ? RADIANS_PER_DEGREE : 1;
  const radians = Array.from(rotation, (angle) => angle * scale);
  return { translation: { x, y, z }, rotation: quaternionFromEuler(radians, order) };
}
