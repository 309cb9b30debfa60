import type { EndpointInfo, Graph } from "@bogie/core";
import {
  actionEndpoints,
  isChannel,
  isHidden,
  nodeNames,
  serviceEndpoints,
  topicEndpoints,
} from "../support/names.ts";

export interface Vertex {
  readonly id: string;
  readonly kind: "node" | "topic" | "channel" | "service" | "action";
  readonly name: string;
  readonly types: string[];
}

/** Messages flow from a publisher through the topic, and requests and goals from a client through the service. */
export interface Drawing {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

export interface Choice {
  readonly services: boolean;
  /** Also what nearly every node has. */
  readonly all: boolean;
  readonly hidden: boolean;
}

const isRoutine = ({ name, typeName }: EndpointInfo): boolean =>
  name === "/rosout" ||
  name === "/parameter_events" ||
  /^(rcl|type_description)_interfaces\/srv\//.test(typeName);

export function drawGraph(graph: Graph, choice: Choice): Drawing {
  const vertices = new Map<string, Vertex>();
  const vertex = (kind: Vertex["kind"], name: string): Vertex => {
    const found = vertices.get(`${kind} ${name}`) ?? { id: `v${vertices.size}`, kind, name, types: [] };
    vertices.set(`${kind} ${name}`, found);
    return found;
  };
  for (const name of nodeNames(graph, choice.hidden)) vertex("node", name);

  const edges = new Map<string, Drawing["edges"][number]>();
  const link = (endpoints: EndpointInfo[], kind: Vertex["kind"], sender: EndpointInfo["kind"]): void => {
    const order = ({ name, kind, node }: EndpointInfo): string => `${name} ${kind} ${node.fullName}`;
    for (const endpoint of endpoints.sort((a, b) => (order(a) < order(b) ? -1 : 1))) {
      const { name, typeName } = endpoint;
      const node = vertices.get(`node ${endpoint.node.fullName}`);
      if (!node || name.includes("/_action/") || (isHidden(name) && !choice.hidden)) continue;
      if (isRoutine(endpoint) && !choice.all) continue;
      const { id, types } = vertex(isChannel(endpoint) ? "channel" : kind, name);
      if (!types.includes(typeName)) types.push(typeName);
      const [from, to] = endpoint.kind === sender ? [node.id, id] : [id, node.id];
      edges.set(`${from} ${to}`, { from, to });
    }
  };
  link(topicEndpoints(graph), "topic", "publisher");
  link(actionEndpoints(graph), "action", "subscription");
  if (choice.services) link(serviceEndpoints(graph), "service", "client");
  return { vertices: [...vertices.values()], edges: [...edges.values()] };
}
