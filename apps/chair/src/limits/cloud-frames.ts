import type { Node } from "@bogie/core";
import { CloudError } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import type { Transform } from "@bogie/msgs/geometry_msgs";
import { Buffer, TransformError, TransformListener, transformVector } from "@bogie/tf";

/** The cosine of 45°. A frame whose z axis is tilted further than that counts as lying on its side. */
const MIN_UPRIGHT_COSINE = Math.SQRT1_2;
/** An error message quotes at most this much of a frame's name, which comes from the network. */
const MAX_QUOTED_LENGTH = 100;

/**
 * Returns a function that looks up the pose of a cloud's frame in `baseFrame`, or throws a `CloudError`. LUCI's own
 * three frames have a known pose, which is used if tf does not have them.
 */
export function createLocator(node: Node, baseFrame: string): (frame: string) => Transform {
  const { buffer } = new TransformListener(new Buffer(), node);
  return (given) => {
    const frame = given.replace(/^\//, "");
    if (frame === "") throw new CloudError("it has no frame_id");
    if (frame === baseFrame)
      return { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } };
    const isLuciFrame = CLOUD_FRAMES.includes(frame);
    try {
      const { transform } = buffer.lookupTransform(baseFrame, frame);
      // LUCI's XML launch file passes the yaw in the place where tf2 reads the roll. With that transform, an
      // obstacle ahead would seem to be below the chair, and would be missed.
      if (isLuciFrame && transformVector({ x: 0, y: 0, z: 1 }, transform).z < MIN_UPRIGHT_COSINE)
        throw new CloudError(`tf has ${frame} on its side. Run luci_frames_node instead of that broadcaster`);
      return transform;
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      if (isLuciFrame) return CLOUD_FRAME_POSE;
      throw new CloudError(
        `tf does not link its frame ${JSON.stringify(frame.slice(0, MAX_QUOTED_LENGTH))} to ${baseFrame}`,
      );
    }
  };
}
