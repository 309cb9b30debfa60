export { ROTATION_ORDERS } from "@bogie/geometry";
export { mountingOf, toCameraInfo } from "./camera.ts";
export { AXLE_HEIGHT, CAMERAS, CLOUD_FRAME_POSE, CLOUD_FRAMES } from "./frames.ts";
export { IMU_CHOICES, type ImuParameters, toImu } from "./imu.ts";
