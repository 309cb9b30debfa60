import { init } from "bogie";
import {
  Buffer,
  quaternionFromRpy,
  StaticTransformBroadcaster,
  TransformBroadcaster,
  TransformListener,
} from "bogie/tf";

const ros = await init();
const node = ros.createNode("frames");

new StaticTransformBroadcaster(node).sendTransform({
  header: { frame_id: "base_link" },
  child_frame_id: "camera",
  transform: { translation: { x: 0.5 } },
});

const odometry = new TransformBroadcaster(node);
node.createTimer(100, () =>
  odometry.sendTransform({
    header: { frame_id: "odom" },
    child_frame_id: "base_link",
    transform: { translation: { x: 2 }, rotation: quaternionFromRpy(0, 0, Math.PI / 2) },
  }),
);

const listener = new TransformListener(new Buffer(), node);
const { transform } = await listener.waitForTransform("odom", "camera", { timeoutMs: 10_000 });

const { x, y } = transform.translation;
node.logger.info(`The camera is at ${x.toFixed(1)}, ${y.toFixed(1)}`);
await ros.shutdown();
