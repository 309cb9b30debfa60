import { TestGraph } from "@bogie/core/testing";
import { Buffer as TfBuffer, TransformListener } from "@bogie/tf";

/** Nodes on a graph in memory, with a peer that talks to them. */
export async function createRig() {
  const graph = new TestGraph();
  const peer = (await graph.init()).createNode("peer");
  const publishers = new Map();
  const open = async (name, words) => {
    const args = words.flatMap((word) => (word.includes(":=") ? ["-p", word] : ["--params-file", word]));
    const ros = await graph.init({ args: ["--ros-args", ...args] });
    return [ros, ros.createNode(name)];
  };
  return {
    graph,
    peer,
    open,
    buffer: new TransformListener(new TfBuffer(), peer).buffer,
    advance: (ms) => graph.clock.advance(ms),
    log: () => graph.logs.map(({ message }) => message).join("\n"),
    /** Each word is a parameter or a parameter file. */
    async start({ start }, name, ...words) {
      const running = start(...(await open(name, words)));
      await graph.clock.settle();
      return running;
    },
    listen(type, topic, qos = 1000) {
      const messages = [];
      peer.createSubscription(type, topic, (message) => void messages.push(message), qos);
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
