import type { Node } from "@bogie/core";

/** LUCI's node has this name. */
const REAL_NODE = "interface";

/** The full name of a real chair's node that shares this node's namespace or its chair's topics. */
export function findRealChair(node: Node): string | undefined {
  const sharers = node.graph.getEndpoints({ name: node.resolveTopicName("luci/joystick_scaling") });
  const neighbours = node.graph.getNodes().filter(({ namespace }) => namespace === node.namespace);
  return [...neighbours, ...sharers.map((endpoint) => endpoint.node)].find(({ name }) => name === REAL_NODE)
    ?.fullName;
}
