import { TestGraph } from "@bogie/core/testing";
import { Buffer as TfBuffer, TransformListener } from "@bogie/tf";

/** Deep enough that a listener misses no message of a test. */
const LISTENER_DEPTH = 1000;

/** An in-memory graph on a manual clock, with a node named `peer` through which a test talks to the others. */
export async function createRig() {
  const graph = new TestGraph();
  const peer = (await graph.init()).createNode("peer");
  const publishers = new Map();
  return {
    graph,
    peer,
    buffer: new TransformListener(new TfBuffer(), peer).buffer,
    advance: (ms) => graph.clock.advance(ms),
    log: () => graph.logs.map(({ message }) => message).join("\n"),
    /** Starts a node under this name. Each setting is `name:=value` or the path of a parameter file. */
    async start(definedNode, name, ...settings) {
      const parameters = settings.flatMap((word) => [word.includes(":=") ? "-p" : "--params-file", word]);
      const ros = await graph.init({ args: ["--ros-args", "-r", `__node:=${name}`, ...parameters] });
      const started = await definedNode.startIn(ros);
      await graph.clock.settle();
      return started;
    },
    /** Gives a list that grows with each message on the topic. */
    listen(type, topic, qos = LISTENER_DEPTH) {
      const messages = [];
      peer.createSubscription(type, topic, (message) => messages.push(message), qos);
      return messages;
    },
    async send(type, topic, message) {
      const key = type.name + topic;
      if (!publishers.has(key)) publishers.set(key, peer.createPublisher(type, topic));
      publishers.get(key).publish(message);
      await graph.clock.settle();
    },
    async call(type, service, request = {}) {
      const client = peer.createClient(type, service);
      const response = client.call(request);
      await graph.clock.settle();
      return response.finally(() => client.destroy());
    },
  };
}
