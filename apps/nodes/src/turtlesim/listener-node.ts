import { Twist } from "@bogie/msgs/geometry_msgs";
import { Spawn } from "@bogie/msgs/turtlesim";
import { frameParameter } from "@bogie/node-parts/frames";
import { type DefinedNode, defineNode, type Main } from "@bogie/service";
import { Buffer, TransformListener } from "@bogie/tf";
import { messageOf } from "@bogie/util/errors";

const FOLLOWER = "turtle2";
const FOLLOWER_START = { x: 4, y: 2 };
const PERIOD_MS = 1000;
/** The follower's speed for each unit of distance to its target, in 1/s. */
const SPEED_GAIN = 0.5;

export const turtleListenerNode: DefinedNode = defineNode({
  name: "turtle_tf2_frame_listener",
  description: `Spawns ${FOLLOWER}, and steers it towards a frame, as in ROS's tf2 tutorial.`,
  parameters: { target_frame: frameParameter("turtle1", "The frame to follow") },
  parameterMistakes: "warn",
  start({ node, parameters }) {
    const { buffer } = new TransformListener(new Buffer(), node);
    const spawner = node.createClient(Spawn, "spawn");
    const twists = node.createPublisher(Twist, `${FOLLOWER}/cmd_vel`, 1);
    let hasSpawned = false;

    async function spawnFollower(): Promise<void> {
      await spawner.call({ name: FOLLOWER, ...FOLLOWER_START });
      hasSpawned = true;
    }

    function steerFollower(): void {
      const { x, y } = buffer.lookupTransform(FOLLOWER, parameters.target_frame).transform.translation;
      twists.publish({ linear: { x: SPEED_GAIN * Math.hypot(x, y) }, angular: { z: Math.atan2(y, x) } });
    }

    node.createTimer(PERIOD_MS, async () => {
      try {
        if (hasSpawned) steerFollower();
        else await spawnFollower();
      } catch (error) {
        node.logger.info(`Not following yet: ${messageOf(error)}`);
      }
    });
  },
});

export const main: Main = turtleListenerNode.main;
