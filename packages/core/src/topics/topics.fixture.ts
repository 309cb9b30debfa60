import { Int32 } from "@bogie/msgs/std_msgs";
import { TestGraph } from "../testing.ts";

/** A talker and a listener in separate contexts. `listen` collects the numbers on the topic `n`. */
export async function setUp(talkerOptions = {}, listenerOptions = {}) {
  const graph = new TestGraph();
  const talker = (await graph.init(talkerOptions)).createNode("talker");
  const listener = (await graph.init(listenerOptions)).createNode("listener");
  const listen = (options, node = listener) => {
    const heard = [];
    const subscription = node.createSubscription(Int32, "n", ({ data }) => void heard.push(data), options);
    return { heard, subscription };
  };
  const problems = () => graph.logs.filter(({ level }) => level !== "info").map(({ message }) => message);
  return { graph, clock: graph.clock, talker, listener, listen, problems };
}

export const publishAll = (publisher, values) => {
  for (const data of values) publisher.publish({ data });
};
export const upTo = (count) => [...Array(count).keys()];
