// Finds names on the graph: waits for them, suggests the nearest, and completes them.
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

/** One of the three families of names: topics, services or actions. All are listed, found and completed alike. */
export interface Family {
  readonly noun: "topic" | "service" | "action";
  /** The kind of interface that its names have. */
  readonly kind: "message" | "service" | "action";
  endpoints(graph: Graph, name?: string): EndpointInfo[];
}

export const TOPICS: Family = { noun: "topic", kind: "message", endpoints: topicEndpoints };
export const SERVICES: Family = { noun: "service", kind: "service", endpoints: serviceEndpoints };
export const ACTIONS: Family = { noun: "action", kind: "action", endpoints: actionEndpoints };

export const JSON_FLAG: { readonly json: Input<boolean> } = { json: toggle("Print JSON, one value a line") };

/** A "Did you mean" sentence, with a leading space, for the nearest name on the graph. Empty if none is near. */
export function suggestName(family: Family, graph: Graph, name: string): string {
  const names = [...namesAndTypes(family.endpoints(graph)).keys()];
  return didYouMean(name, isHidden(name) ? names : names.filter((other) => !isHidden(other)));
}

/** Warns if nothing uses a name yet, but a similar name is in use. */
export function warnIfMisspelt(run: Run, graph: Graph, family: Family, name: string): void {
  if (family.endpoints(graph, name).length > 0) return;
  const suggestion = suggestName(family, graph, name);
  if (suggestion)
    run.warn(`No node ${family.noun === "topic" ? "uses" : "serves"} ${name} yet.${suggestion}`);
}

/** Waits until a name has an endpoint, and gives them all. Undefined after `seconds`, by default 0.5. */
export function awaitEndpoints(
  run: Run,
  graph: Graph,
  family: Family,
  name: string,
  seconds?: number,
): Promise<EndpointInfo[] | undefined> {
  const find = (): EndpointInfo[] | undefined => {
    const endpoints = family.endpoints(graph, name);
    return endpoints.length > 0 ? endpoints : undefined;
  };
  return discover(run, graph, find, seconds);
}

/** As `awaitEndpoints`, but throws an error that suggests the nearest name. */
export async function requireEndpoints(
  run: Run,
  graph: Graph,
  family: Family,
  name: string,
): Promise<EndpointInfo[]> {
  const endpoints = await awaitEndpoints(run, graph, family, name);
  if (endpoints) return endpoints;
  throw new ServiceError(`Unknown ${family.noun} '${name}'.${suggestName(family, graph, name)}`);
}

/** Waits until `list` has the node, and gives its full name. Otherwise it throws, and suggests the nearest name. */
export async function requireNode(
  run: Run,
  graph: Graph,
  given: string,
  {
    seconds,
    list = () => nodeNames(graph, { includeHidden: true }),
  }: { seconds?: number | undefined; list?: () => string[] } = {},
): Promise<string> {
  const name = absolute(given);
  if (await discover(run, graph, () => list().includes(name), seconds)) return name;
  const others = list().filter((other) => !isHidden(other));
  throw new ServiceError(`Node not found: '${name}'.${didYouMean(name, others)}`);
}

/** Prints lines that hold peers' names. A line break inside one is escaped, so that no peer can forge a line. */
export function printLines(run: Run, lines: readonly string[]): void {
  if (lines.length > 0) run.print(lines.map(printableLine).join("\n"));
}

export function completeNames(family: Family): Completion {
  return async (_, run) => namesAndTypes(family.endpoints((await readGraph(run)).graph)).keys();
}

export const completeNodes: Completion = async (_, run) =>
  nodeNames((await readGraph(run)).graph, { includeHidden: false });

/** Offers the types in use on the name that was typed before, or else every type of the family. */
export function completeTypes(family: Family): Completion {
  return async ({ name }, run) => {
    const ros = await readGraph(run).catch(() => undefined);
    const typesOn = (onName?: string): string[] =>
      ros ? family.endpoints(ros.graph, onName).map(({ typeName }) => typeName) : [];
    const inUse = name === undefined ? [] : typesOn(absolute(name));
    if (inUse.length > 0) return inUse;
    const { InterfaceCatalogue } = await import("../types/catalogue.ts");
    return [...typesOn(), ...new InterfaceCatalogue(run.host.env).names(family.kind)];
  };
}
