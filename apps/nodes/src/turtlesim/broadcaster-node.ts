import type { Context, Node } from "@bogie/core";
import { Pose } from "@bogie/msgs/turtlesim";
import type { Main } from "@bogie/service";
import { declareFrame, nodeApp, type Running } from "@bogie/service/node-app";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";

export function start(_ros: Context, node: Node): Running {
  const child_frame_id = declareFrame(node, "turtlename", "turtle");
  const broadcaster = new TransformBroadcaster(node);
  const onPose = ({ x, y, theta }: Pose): unknown =>
    broadcaster.sendTransform({
      header: { frame_id: "world" },
      child_frame_id,
      transform: { translation: { x, y }, rotation: quaternionFromRpy(0, 0, theta) },
    });
  node.createSubscription(Pose, `${child_frame_id}/pose`, onPose, 1);
  return {};
}

export const main: Main = nodeApp("turtle_tf2_frame_publisher", start);
