export {
  composeTransforms,
  invertTransform,
  quaternionFromRpy,
  rpyFromQuaternion,
  transformPoint,
  transformPose,
  transformVector,
} from "@bogie/geometry";
export { StaticTransformBroadcaster, TransformBroadcaster } from "./broadcasters.ts";
export { Buffer, type BufferOptions, type FrameInfo } from "./buffer.ts";
export {
  ConnectivityError,
  ExtrapolationError,
  InvalidTransformError,
  LookupError,
  TransformError,
} from "./errors.ts";
export { TransformListener, type TransformWaitOptions } from "./listener.ts";
