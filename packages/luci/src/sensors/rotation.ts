import type { Quaternion } from "@bogie/msgs/geometry_msgs";

/** The fixed axes that three angles turn about, first to last. `xyz` is ROS's roll, pitch and yaw. */
export const ROTATION_ORDERS = ["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"] as const;
export type RotationOrder = (typeof ROTATION_ORDERS)[number];

export const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** `angles` are radians about x, y and z, whatever the order. */
export function quaternionOf(angles: readonly number[], order: RotationOrder): Quaternion {
  let { x, y, z, w } = { x: 0, y: 0, z: 0, w: 1 };
  for (const axis of order) {
    const half = (angles["xyz".indexOf(axis)] ?? 0) / 2;
    const [c, s] = [Math.cos(half), Math.sin(half)];
    if (axis === "x") [x, y, z, w] = [c * x + s * w, c * y - s * z, c * z + s * y, c * w - s * x];
    else if (axis === "y") [x, y, z, w] = [c * x + s * z, c * y + s * w, c * z - s * x, c * w - s * y];
    else [x, y, z, w] = [c * x - s * y, c * y + s * x, c * z + s * w, c * w - s * z];
  }
  return { x, y, z, w };
}
