// The chair's encoder, IMU and camera messages. The caller fills in their headers.

import { LuciCameraInfo, LuciEncoders, LuciImu } from "@bogie/msgs/luci_messages";
import type { Chair } from "./chair.ts";

const GRAVITY = 9.80665;
// Values of LuciImu's `source` field, and of its `cal_` fields.
const SOURCE_MPU = 2;
const FULLY_CALIBRATED = 3;

export function encodersOf(chair: Chair): LuciEncoders {
  return LuciEncoders.create({ ...chair.encoders, edge_timestamp: Math.round(chair.timeMs) % 2 ** 32 });
}

/** LUCI does not document the IMU's units or axes, so this uses ROS's conventions. */
export function imuOf({ pose: { theta }, speed, turnRate, acceleration }: Chair): LuciImu {
  return LuciImu.create({
    quaternion_z: Math.sin(theta / 2),
    quaternion_w: Math.cos(theta / 2),
    euler_z: theta,
    gyro_z: turnRate,
    acceleration_x: acceleration,
    acceleration_y: speed * turnRate,
    accelerometer_x: acceleration,
    accelerometer_y: speed * turnRate,
    accelerometer_z: GRAVITY,
    gravity_z: GRAVITY,
    cal_system: FULLY_CALIBRATED,
    cal_gyroscope: FULLY_CALIBRATED,
    cal_accelerometer: FULLY_CALIBRATED,
    source: SOURCE_MPU,
  });
}

/** The optical frame of a level camera in `base_camera`, looking `yaw` degrees left of straight ahead. */
const camera = (translation: number[], yaw: number): LuciCameraInfo =>
  LuciCameraInfo.create({
    intrinsics: [224, 224, 320, 180],
    translation,
    rotation: [-90, 0, yaw],
    type: LuciCameraInfo.DEGREE,
  });

export const CAMERA_INFO: Readonly<Record<"left" | "right" | "rear", LuciCameraInfo>> = {
  left: camera([-0.3, 0.2, 0.45], 55),
  right: camera([0.3, 0.2, 0.45], -55),
  rear: camera([0, -0.45, 0.45], 180),
};
