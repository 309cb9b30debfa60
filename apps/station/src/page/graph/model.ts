// Turns the ROS graph into the boxes and arrows of the Graph view's diagram.
import type { EndpointInfo } from "@bogie/core";
import { CHANNEL_HASH, HUMBLE_HASH, withoutAlternatives } from "@bogie/wire";
import { PAGE_NODE } from "../../api.ts";

const INFRASTRUCTURE_TOPICS = ["/rosout", "/parameter_events", "/diagnostics"];

export interface Filter {
  /** Shows only the nodes and topics whose names contain this, and their neighbours. */
  readonly text: string;
  /** Also shows topics that lack a publisher or a subscriber. */
  readonly showDeadEnds: boolean;
  /** Also shows logs, hidden names, CBOR channels and the subscriptions of station pages. */
  readonly showInternals: boolean;
}

export interface Box {
  readonly id: string;
  readonly kind: "node" | "topic";
  readonly name: string;
  readonly isMismatched?: boolean;
}

export interface Model {
  readonly boxes: readonly Box[];
  readonly arrows: readonly (readonly [from: string, to: string])[];
}

/**
 * Whether a topic's endpoints differ in type name or hash, and so exchange no data. Humble's endpoints are compared by
 * name only, as they have no hash. Channels are ignored, as their type is only a label.
 */
export function isMismatched(endpoints: readonly EndpointInfo[]): boolean {
  const typed = withoutAlternatives(endpoints, ({ node }) => node).filter(
    ({ typeHash }) => typeHash !== CHANNEL_HASH,
  );
  const hashes = typed.map(({ typeHash }) => typeHash).filter((hash) => hash !== HUMBLE_HASH);
  return new Set(typed.map(({ typeName }) => typeName)).size > 1 || new Set(hashes).size > 1;
}

export const isPageSubscription = ({ kind, node }: EndpointInfo): boolean =>
  kind === "subscription" && PAGE_NODE.test(node.name);

const nodeId = (name: string): string => `node ${name}`;
const isInternalName = (name: string): boolean => name.includes("/_") || INFRASTRUCTURE_TOPICS.includes(name);
const isPageNode = (fullName: string): boolean =>
  PAGE_NODE.test(fullName.slice(fullName.lastIndexOf("/") + 1));

const isInternalEndpoint = (endpoint: EndpointInfo): boolean =>
  isInternalName(endpoint.name) ||
  isInternalName(endpoint.node.fullName) ||
  isPageSubscription(endpoint) ||
  endpoint.typeHash === CHANNEL_HASH;

/** A topic without both a publisher and a subscriber. A mismatched topic never counts, so that it is always shown. */
function isDeadEnd(endpoints: readonly EndpointInfo[]): boolean {
  const kinds = new Set(endpoints.map(({ kind }) => kind));
  return kinds.size < 2 && !isMismatched(endpoints);
}

/** Groups the publishers and subscriptions by topic. */
function groupByTopic(endpoints: readonly EndpointInfo[]): Map<string, EndpointInfo[]> {
  const topics = new Map<string, EndpointInfo[]>();
  for (const endpoint of endpoints) {
    if (endpoint.kind !== "publisher" && endpoint.kind !== "subscription") continue;
    const group = topics.get(endpoint.name) ?? [];
    group.push(endpoint);
    topics.set(endpoint.name, group);
  }
  return topics;
}

function arrowOf({ kind, name, node }: EndpointInfo): [from: string, to: string] {
  return kind === "publisher" ? [nodeId(node.fullName), name] : [name, nodeId(node.fullName)];
}

export function modelOf(
  nodeNames: readonly string[],
  endpoints: readonly EndpointInfo[],
  { text, showDeadEnds, showInternals }: Filter,
): Model {
  const matches = (name: string): boolean => name.toLowerCase().includes(text.trim().toLowerCase());
  const candidates = showInternals
    ? endpoints
    : endpoints.filter((endpoint) => !isInternalEndpoint(endpoint));
  const topics = [...groupByTopic(candidates)]
    .filter(([, group]) => showDeadEnds || !isDeadEnd(group))
    .filter(([name, group]) => matches(name) || group.some(({ node }) => matches(node.fullName)))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const shownEndpoints = topics.flatMap(([, group]) => group);

  const matchingNodes = nodeNames
    .filter(matches)
    .filter((name) => showInternals || (!isInternalName(name) && !isPageNode(name)));
  const nodes = new Set([...matchingNodes, ...shownEndpoints.map(({ node }) => node.fullName)]);
  const nodeBoxes = [...nodes].sort().map((name): Box => ({ id: nodeId(name), kind: "node", name }));
  const topicBoxes = topics.map(
    ([name, group]): Box => ({ id: name, kind: "topic", name, isMismatched: isMismatched(group) }),
  );

  // A node with several publishers or subscriptions on one topic gets one arrow for each direction.
  const uniqueArrows = new Map(shownEndpoints.map(arrowOf).map((arrow) => [JSON.stringify(arrow), arrow]));
  return {
    boxes: [...nodeBoxes, ...topicBoxes],
    arrows: [...uniqueArrows.values()].sort(),
  };
}
