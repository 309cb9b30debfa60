import type { Transform } from "@bogie/msgs/geometry_msgs";

/** The frames of the chair's clouds. All lie midway between the drive wheels, with y forward and x right. */
export const CLOUD_FRAMES: readonly string[] = ["base_camera", "base_radar", "base_ultrasonic"];

/** The pose of each of them in `base_link`. */
export const CLOUD_FRAME_POSE: Transform = {
  translation: { x: 0, y: 0, z: 0 },
  rotation: { x: 0, y: 0, z: -Math.SQRT1_2, w: Math.SQRT1_2 },
};

/** The height of `base_link` above the floor, m. */
export const AXLE_HEIGHT = 0.17;

export const CAMERAS = ["left", "right", "rear"] as const;
