export { EncoderOdometry, type EncoderSample } from "./odometry.ts";
export { ODOMETRY_PARAMETERS, type OdometryParameters } from "./parameters.ts";
export { EncoderFrameReader } from "./serial-frames.ts";
