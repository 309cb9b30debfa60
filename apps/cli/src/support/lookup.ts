import type { EndpointInfo, Graph } from "@bogie/core";
import { type Completion, type Input, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { ServiceError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";
import { discover, readGraph } from "./join.ts";
import {
  absolute,
  actionEndpoints,
  didYouMean,
  isHidden,
  namesAndTypes,
  nodeNames,
  serviceEndpoints,
  topicEndpoints,
} from "./names.ts";

/** Topics, services and actions are listed, found and completed alike. */
export interface Family {
  readonly noun: "topic" | "service" | "action";
  readonly kind: "message" | "service" | "action";
  endpoints(graph: Graph, name?: string): EndpointInfo[];
}

export const TOPICS: Family = { noun: "topic", kind: "message", endpoints: topicEndpoints };
export const SERVICES: Family = { noun: "service", kind: "service", endpoints: serviceEndpoints };
export const ACTIONS: Family = { noun: "action", kind: "action", endpoints: actionEndpoints };

export const JSON_FLAG: { readonly json: Input<boolean> } = { json: toggle("Print JSON, one value a line") };

/** A sentence with the nearest name on the graph, and its leading space. Empty if none is near. */
export function nearestIn(family: Family, graph: Graph, name: string): string {
  const names = [...namesAndTypes(family.endpoints(graph)).keys()];
  return didYouMean(name, isHidden(name) ? names : names.filter((other) => !isHidden(other)));
}

/** The endpoints on a name, once there is one. Undefined after `seconds`, by default half of one. */
export function awaitEndpoints(
  run: Run,
  graph: Graph,
  family: Family,
  name: string,
  seconds?: number,
): Promise<EndpointInfo[] | undefined> {
  const find = (): EndpointInfo[] | false => {
    const endpoints = family.endpoints(graph, name);
    return endpoints.length > 0 && endpoints;
  };
  return discover(run, graph, find, seconds);
}

/** As `awaitEndpoints`, but throws an error that has the nearest name. */
export async function requireEndpoints(
  run: Run,
  graph: Graph,
  family: Family,
  name: string,
): Promise<EndpointInfo[]> {
  const endpoints = await awaitEndpoints(run, graph, family, name);
  if (endpoints) return endpoints;
  throw new ServiceError(`Unknown ${family.noun} '${name}'.${nearestIn(family, graph, name)}`);
}

/** The full name of a node that `list` has, or soon has. Throws an error that has the nearest name. */
export async function requireNode(
  run: Run,
  graph: Graph,
  given: string,
  {
    seconds,
    list = () => nodeNames(graph, true),
  }: { seconds?: number | undefined; list?: () => string[] } = {},
): Promise<string> {
  const name = absolute(given);
  if (await discover(run, graph, () => list().includes(name), seconds)) return name;
  const others = list().filter((other) => !isHidden(other));
  throw new ServiceError(`Node not found: '${name}'.${didYouMean(name, others)}`);
}

/** Prints lines that hold peers' names, none of which can start a line of its own. */
export function printLines(run: Run, lines: readonly string[]): void {
  if (lines.length > 0) run.print(lines.map(printableLine).join("\n"));
}

export function completeNames(family: Family): Completion {
  return async (_, run) => namesAndTypes(family.endpoints((await readGraph(run)).graph)).keys();
}

export const completeNodes: Completion = async (_, run) => nodeNames((await readGraph(run)).graph, false);

/** The types in use on the operand `name`, or else every type of the family. */
export function completeTypes(family: Family): Completion {
  return async ({ name }, run) => {
    const ros = await readGraph(run).catch(() => undefined);
    const typesOn = (place?: string): string[] =>
      ros ? family.endpoints(ros.graph, place).map(({ typeName }) => typeName) : [];
    const own = name === undefined ? [] : typesOn(absolute(name));
    if (own.length > 0) return own;
    const { Catalog } = await import("./catalog.ts");
    return [...typesOn(), ...new Catalog(run.host.env).names(family.kind)];
  };
}
