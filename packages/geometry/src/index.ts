export { principalAngle, RADIANS_PER_DEGREE, toDegrees, toRadians, wrapAngle } from "./angles.ts";
export { clamp } from "./clamp.ts";
export { distanceAndBearing, isValidLatLon, type LatLon, offsetLatLon } from "./geodesy.ts";
export { arcDisplacement, moveAlongArc, ORIGIN, type PlanarPose, relativePose } from "./planar-pose.ts";
export {
  dotQuaternions,
  normaliseQuaternion,
  quaternionFromAxisAngle,
  quaternionFromEuler,
  quaternionFromRpy,
  ROTATION_ORDERS,
  type RotationOrder,
  rpyFromQuaternion,
  toUnitQuaternion,
} from "./quaternions.ts";
export {
  composeTransforms,
  identityTransform,
  interpolateTransforms,
  invertTransform,
  transformPoint,
  transformPose,
  transformVector,
} from "./transforms.ts";
