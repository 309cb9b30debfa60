export { EncoderOdometry, type EncoderSample, type PlanarPose } from "./odometry.ts";
export { ODOMETRY_PARAMETERS, type OdometryParameters } from "./parameters.ts";
export { EncoderFrameReader } from "./serial-frames.ts";
