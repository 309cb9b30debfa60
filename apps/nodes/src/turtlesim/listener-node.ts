import type { Context, Node } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Spawn } from "@bogie/msgs/turtlesim";
import { type Main, toError } from "@bogie/service";
import { declareFrame, nodeApp, type Running } from "@bogie/service/node-app";
import { Buffer, TransformListener } from "@bogie/tf";

const FOLLOWER = "turtle2";

export function start(_ros: Context, node: Node): Running {
  const target = declareFrame(node, "target_frame", "turtle1");
  const { buffer } = new TransformListener(new Buffer(), node);
  const spawner = node.createClient(Spawn, "spawn");
  const twists = node.createPublisher(Twist, `${FOLLOWER}/cmd_vel`, 1);
  let hasSpawned = false;
  node.createTimer(1000, async () => {
    try {
      if (!hasSpawned) {
        await spawner.call({ name: FOLLOWER, x: 4, y: 2 });
        hasSpawned = true;
        return;
      }
      const { x, y } = buffer.lookupTransform(FOLLOWER, target).transform.translation;
      twists.publish({ linear: { x: 0.5 * Math.hypot(x, y) }, angular: { z: Math.atan2(y, x) } });
    } catch (error) {
      node.logger.info(`Not following yet: ${toError(error).message}`);
    }
  });
  return {};
}

export const main: Main = nodeApp("turtle_tf2_frame_listener", start);
