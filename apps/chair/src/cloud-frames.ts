import type { Node } from "@bogie/core";
import { CloudError } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import type { Transform } from "@bogie/msgs/geometry_msgs";
import { Buffer, TransformError, TransformListener, transformVector } from "@bogie/tf";

/** The cosine of 45°. */
const UPRIGHT = Math.SQRT1_2;

/** Finds a cloud's frame in tf. LUCI's own three need no broadcaster. */
export function createLocator(node: Node, baseFrame: string): (frame: string) => Transform {
  const { buffer } = new TransformListener(new Buffer(), node);
  return (given) => {
    const frame = given.replace(/^\//, "");
    if (frame === "") throw new CloudError("it has no frame_id");
    if (frame === baseFrame) return { ...CLOUD_FRAME_POSE, rotation: { x: 0, y: 0, z: 0, w: 1 } };
    const isLucis = CLOUD_FRAMES.includes(frame);
    try {
      const { transform } = buffer.lookupTransform(baseFrame, frame);
      // LUCI's XML launch file gives its yaw where tf2 reads the roll, which would put what is ahead underfoot.
      if (isLucis && transformVector({ x: 0, y: 0, z: 1 }, transform).z < UPRIGHT)
        throw new CloudError(`tf has ${frame} on its side. Run luci_frames_node instead of that broadcaster`);
      return transform;
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      if (isLucis) return CLOUD_FRAME_POSE;
      throw new CloudError(
        `tf does not link its frame ${JSON.stringify(frame.slice(0, 100))} to ${baseFrame}`,
      );
    }
  };
}
