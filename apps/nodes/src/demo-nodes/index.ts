// The names, queue depths, rates and log lines here are those of ROS's demo_nodes_cpp.
// With `parameterMistakes: "warn"`, a parameter that the node does not have is logged, and does not stop it.
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { String as Text } from "@bogie/msgs/std_msgs";
import { type DefinedNode, defineNode } from "@bogie/service";

const TALKER_DEPTH = 7;
const TALKER_PERIOD_MS = 1000;

export const talker: DefinedNode = defineNode({
  name: "talker",
  description: "Publishes a numbered greeting on chatter once a second.",
  parameterMistakes: "warn",
  start({ node }) {
    const publisher = node.createPublisher(Text, "chatter", TALKER_DEPTH);
    let count = 0;
    node.createWallTimer(TALKER_PERIOD_MS, () => {
      count++;
      const data = `Hello World: ${count}`;
      node.logger.info(`Publishing: '${data}'`);
      publisher.publish({ data });
    });
  },
});

export const listener: DefinedNode = defineNode({
  name: "listener",
  description: "Logs each message on chatter.",
  parameterMistakes: "warn",
  start({ node }) {
    node.createSubscription(Text, "chatter", ({ data }) => node.logger.info(`I heard: [${data}]`));
  },
});

export const addTwoIntsServer: DefinedNode = defineNode({
  name: "add_two_ints_server",
  description: "Answers the service add_two_ints with the sum of its two numbers.",
  parameterMistakes: "warn",
  start({ node }) {
    node.createService(AddTwoInts, "add_two_ints", ({ a, b }) => {
      node.logger.info(`Incoming request\na: ${a} b: ${b}`);
      return { sum: a + b };
    });
  },
});
