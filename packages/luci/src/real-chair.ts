import type { Node } from "@bogie/core";

/** LUCI's node has this name. */
const REAL_NODE = "interface";

/** The full name of a real chair's node that shares this node's namespace or its chair's topics. */
export function findRealChair(node: Node): string | undefined {
  const neighbours = node.graph.getNodes().filter(({ namespace }) => namespace === node.namespace);
  const topic = node.resolveTopicName("luci/joystick_scaling");
  const topicUsers = node.graph.getEndpoints({ name: topic }).map((endpoint) => endpoint.node);
  const realNode = [...neighbours, ...topicUsers].find(({ name }) => name === REAL_NODE);
  return realNode?.fullName;
}
