import type { Node } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { String as Text } from "@bogie/msgs/std_msgs";
import type { Main } from "@bogie/service";
import { nodeApp } from "@bogie/service/node-app";

const demoNode = (name: string, start: (node: Node) => void): { main: Main } => ({
  main: nodeApp(name, (_ros, node) => {
    start(node);
    return {};
  }),
});

// Names, depths, rates and log lines are those of ROS's demo_nodes_cpp.

export const talker: { main: Main } = demoNode("talker", (node) => {
  const publisher = node.createPublisher(Text, "chatter", 7);
  let count = 0;
  node.createWallTimer(1000, () => {
    const data = `Hello World: ${++count}`;
    node.logger.info(`Publishing: '${data}'`);
    publisher.publish({ data });
  });
});

export const listener: { main: Main } = demoNode("listener", (node) => {
  node.createSubscription(Text, "chatter", ({ data }) => node.logger.info(`I heard: [${data}]`));
});

export const addTwoIntsServer: { main: Main } = demoNode("add_two_ints_server", (node) => {
  node.createService(AddTwoInts, "add_two_ints", ({ a, b }) => {
    node.logger.info(`Incoming request\na: ${a} b: ${b}`);
    return { sum: a + b };
  });
});
