// Turns the ROS graph into the vertices and edges of a diagram.
import type { EndpointInfo, Graph } from "@bogie/core";
import {
  actionEndpoints,
  isChannel,
  isHidden,
  nodeNames,
  serviceEndpoints,
  topicEndpoints,
} from "../support/graph/names.ts";

export interface Vertex {
  readonly id: string;
  readonly kind: "node" | "topic" | "channel" | "service" | "action";
  readonly name: string;
  readonly types: string[];
}

/** Edges lead from a publisher to its topic and on to the subscribers, and from a client to the service and its server. */
export interface Diagram {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

export interface DiagramOptions {
  readonly services: boolean;
  /** Also what nearly every node has. */
  readonly all: boolean;
  readonly includeHidden: boolean;
}

const isOnEveryNode = ({ name, typeName }: EndpointInfo): boolean =>
  name === "/rosout" ||
  name === "/parameter_events" ||
  /^(rcl|type_description)_interfaces\/srv\//.test(typeName);

export function buildDiagram(graph: Graph, options: DiagramOptions): Diagram {
  const vertices = new Map<string, Vertex>();
  const ensureVertex = (kind: Vertex["kind"], name: string): Vertex => {
    const found = vertices.get(`${kind} ${name}`) ?? { id: `v${vertices.size}`, kind, name, types: [] };
    vertices.set(`${kind} ${name}`, found);
    return found;
  };
  for (const name of nodeNames(graph, { includeHidden: options.includeHidden })) ensureVertex("node", name);

  const edges = new Map<string, Diagram["edges"][number]>();
  const addEdges = (endpoints: EndpointInfo[], kind: Vertex["kind"], sender: EndpointInfo["kind"]): void => {
    const sortKey = ({ name, kind, node }: EndpointInfo): string => `${name} ${kind} ${node.fullName}`;
    for (const endpoint of endpoints.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))) {
      const { name, typeName } = endpoint;
      const node = vertices.get(`node ${endpoint.node.fullName}`);
      if (!node || name.includes("/_action/") || (isHidden(name) && !options.includeHidden)) continue;
      if (isOnEveryNode(endpoint) && !options.all) continue;
      const { id, types } = ensureVertex(isChannel(endpoint) ? "channel" : kind, name);
      if (!types.includes(typeName)) types.push(typeName);
      const edge = endpoint.kind === sender ? { from: node.id, to: id } : { from: id, to: node.id };
      edges.set(`${edge.from} ${edge.to}`, edge);
    }
  };
  addEdges(topicEndpoints(graph), "topic", "publisher");
  // An action's client subscribes to its feedback.
  addEdges(actionEndpoints(graph), "action", "subscription");
  if (options.services) addEdges(serviceEndpoints(graph), "service", "client");
  return { vertices: [...vertices.values()], edges: [...edges.values()] };
}
