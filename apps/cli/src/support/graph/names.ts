// Reads the names of topics, services, actions and nodes from the graph.
import type { EndpointInfo, Graph } from "@bogie/core";
import { likelyName } from "@bogie/service/command/unknown-name";
import { printableLine } from "@bogie/util/printable";
import { CHANNEL_HASH } from "@bogie/wire";

/** ROS hides a topic or service if any part of its name starts with `_`. */
export const isHidden = (name: string): boolean => name.includes("/_");

/** `chatter` means `/chatter`. */
export const absolute = (name: string): string => (name.startsWith("/") ? name : `/${name}`);

/** Whether the endpoint is on a CBOR channel: Bogie's own kind of topic, which carries CBOR in place of a ROS type. */
export const isChannel = ({ typeHash }: EndpointInfo): boolean => typeHash === CHANNEL_HASH;

/** The publishers and subscriptions of one topic or CBOR channel, or of all. */
export function topicEndpoints(graph: Graph, name?: string): EndpointInfo[] {
  return [...graph.getEndpoints({ name }), ...graph.channels.getEndpoints({ name })].filter(
    ({ kind }) => kind === "publisher" || kind === "subscription",
  );
}

/** Each name with its types, both sorted. */
export function namesAndTypes(
  endpoints: Iterable<Pick<EndpointInfo, "name" | "typeName">>,
): Map<string, string[]> {
  const found = new Map<string, Set<string>>();
  for (const { name, typeName } of endpoints) {
    const types = found.get(name) ?? new Set<string>();
    types.add(typeName);
    found.set(name, types);
  }
  const names = [...found.keys()].sort();
  return new Map(names.map((name) => [name, [...(found.get(name) ?? [])].sort()]));
}

/** A sentence to append to an error, with its leading space. Empty if no name is near. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const nearest = likelyName(given, [...known]);
  return nearest === undefined ? "" : ` Did you mean '${printableLine(nearest)}'?`;
}

/** The servers and clients of one service, or of all. */
export function serviceEndpoints(graph: Graph, name?: string): EndpointInfo[] {
  return graph.getEndpoints({ name }).filter(({ kind }) => kind === "service" || kind === "client");
}

/**
 * The endpoints of the feedback topic of one action, or of all, renamed to the action's name and type.
 * As in ROS, its publishers are the action's servers, and its subscriptions are the clients.
 */
export function actionEndpoints(graph: Graph, action?: string): EndpointInfo[] {
  return graph.getEndpoints({ name: action && `${action}/_action/feedback` }).flatMap((endpoint) => {
    const name = /^(.+)\/_action\/feedback$/s.exec(endpoint.name)?.[1];
    const typeName = /^(.+)_FeedbackMessage$/s.exec(endpoint.typeName)?.[1];
    return name && typeName ? [{ ...endpoint, name, typeName }] : [];
  });
}

/** The nodes' full names, sorted. A name that two nodes share is listed twice. */
export function nodeNames(graph: Graph, { includeHidden }: { includeHidden: boolean }): string[] {
  const shown = graph.getNodes().filter(({ name }) => includeHidden || !name.startsWith("_"));
  return shown.map(({ fullName }) => fullName).sort();
}

export const ofKind = (endpoints: readonly EndpointInfo[], kind: EndpointInfo["kind"]): EndpointInfo[] =>
  endpoints.filter((endpoint) => endpoint.kind === kind);
