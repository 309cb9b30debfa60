import { init } from "bogie";
import { String as Text } from "bogie/msgs/std_msgs";

const ros = await init();

const node = ros.createLifecycleNode("beacon", {
  onConfigure: ({ logger }) => logger.info("Configuring"),
  onActivate: ({ logger }) => logger.info("Activating"),
});
const publisher = node.createLifecyclePublisher(Text, "chatter");
node.createLifecycleTimer(200, () => publisher.publish({ data: "beacon is active" }));

// Or from outside: ros2 lifecycle set /beacon configure
await node.configure();
await node.activate();
