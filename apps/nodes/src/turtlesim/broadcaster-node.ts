import { Pose } from "@bogie/msgs/turtlesim";
import { frameParameter } from "@bogie/node-parts/frames";
import { type DefinedNode, defineNode, type Main } from "@bogie/service";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";

export const turtleBroadcasterNode: DefinedNode = defineNode({
  name: "turtle_tf2_frame_publisher",
  description: "Broadcasts a turtle's pose as a transform from the frame world, as in ROS's tf2 tutorial.",
  parameters: { turtlename: frameParameter("turtle", "The turtle's name, which is also its frame's") },
  parameterMistakes: "warn",
  start({ node, parameters: { turtlename } }) {
    const broadcaster = new TransformBroadcaster(node);

    function onPose({ x, y, theta }: Pose): void {
      broadcaster.sendTransform({
        header: { frame_id: "world" },
        child_frame_id: turtlename,
        transform: { translation: { x, y }, rotation: quaternionFromRpy(0, 0, theta) },
      });
    }

    node.createSubscription(Pose, `${turtlename}/pose`, onPose, 1);
  },
});

export const main: Main = turtleBroadcasterNode.main;
