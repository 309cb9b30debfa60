import { init } from "bogie";
import { String as Text } from "bogie/msgs/std_msgs";

const ros = await init();
const node = ros.createNode("talker");
const publisher = node.createPublisher(Text, "chatter");

let count = 0;
node.createTimer(500, () => {
  const data = `Hello World: ${++count}`;
  node.logger.info(`Publishing: '${data}'`);
  publisher.publish({ data });
});
