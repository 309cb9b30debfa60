import { init } from "bogie";
import { String as Text } from "bogie/msgs/std_msgs";

const ros = await init();
const node = ros.createNode("listener");

node.createSubscription(Text, "chatter", ({ data }) => {
  node.logger.info(`I heard: [${data}]`);
});
