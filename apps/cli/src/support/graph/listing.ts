// The verbs that topics, services and actions have in common.
import type { EndpointInfo, Graph } from "@bogie/core";
import { type Input, operand, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { GRAPH_FLAGS, readGraph } from "./join.ts";
import {
  completeNames,
  completeTypes,
  type Family,
  JSON_FLAG,
  printLines,
  requireEndpoints,
} from "./lookup.ts";
import { absolute, isChannel, isHidden, namesAndTypes, ofKind } from "./names.ts";

export interface ListedName {
  readonly name: string;
  readonly types: readonly string[];
  readonly endpoints: readonly EndpointInfo[];
}

/** `ros2` spells a flag differently for each family, such as `--count-topics`. The plain `--count` works for all. */
const familyFlag = (help: string, name: string, short?: string): Input<boolean> =>
  toggle(`${help}. Also --${name}`, { aliases: [name], ...(short && { short }) });

export function listingFlags({ noun }: Family): { count: Input<boolean>; "include-hidden": Input<boolean> } {
  return {
    count: familyFlag("Print only how many there are", `count-${noun}s`, "c"),
    "include-hidden": familyFlag("Also names with a part that starts with _", `include-hidden-${noun}s`),
  };
}

/** `ros2` has this flag, so it is accepted. It does nothing: a hidden name that is asked for is always found. */
export const ignoredHiddenFlag = (noun: string): { "include-hidden": Input<boolean> } => ({
  "include-hidden": toggle("", { aliases: [`include-hidden-${noun}s`], hidden: true }),
});

export const nameOperand = (family: Family): Input<string> =>
  operand(family.noun.toUpperCase(), `The ${family.noun}'s name`, { complete: completeNames(family) });

export function listFamily(family: Family, graph: Graph, includeHidden: boolean): ListedName[] {
  return Array.from(namesAndTypes(family.endpoints(graph)))
    .filter(([name]) => includeHidden || family.noun === "action" || !isHidden(name))
    .map(([name, types]) => ({ name, types, endpoints: family.endpoints(graph, name) }));
}

export const typesOf = (endpoints: readonly EndpointInfo[]): string[] =>
  [...new Set(endpoints.map(({ typeName }) => typeName))].sort();

/** What `--json` says of a name. */
export function summarise({ noun }: Family, { name, types, endpoints }: ListedName): Record<string, unknown> {
  const count = (kind: EndpointInfo["kind"]): number => ofKind(endpoints, kind).length;
  if (noun === "service") return { name, types, serverCount: count("service"), clientCount: count("client") };
  if (noun === "action")
    return { name, types, serverCount: count("publisher"), clientCount: count("subscription") };
  const encoding = endpoints.every(isChannel) ? "cbor" : "cdr";
  return {
    name,
    types,
    encoding,
    publisherCount: count("publisher"),
    subscriptionCount: count("subscription"),
  };
}

export function printListing(
  run: Run,
  family: Family,
  listed: readonly ListedName[],
  flags: { readonly count: boolean; readonly json: boolean; readonly "show-types"?: boolean },
): void {
  const line = ({ name, types }: ListedName): string =>
    flags["show-types"] ? `${name} [${types.join(", ")}]` : name;
  if (flags.count) run.print(`${listed.length}`);
  else if (flags.json) run.printJson(listed.map((entry) => summarise(family, entry)));
  else printLines(run, listed.map(line));
}

export const SHOW_TYPES_FLAG: { readonly "show-types": Input<boolean> } = {
  "show-types": toggle("Also show the types", { short: "t" }),
};

export function listVerb(family: Family): Verb {
  return defineVerb({
    description: `Lists the ${family.noun}s on the graph.`,
    inputs: { ...SHOW_TYPES_FLAG, ...listingFlags(family), ...JSON_FLAG, ...GRAPH_FLAGS },
    async run(flags, run) {
      const { graph } = await readGraph(run, flags);
      printListing(run, family, listFamily(family, graph, flags["include-hidden"]), flags);
    },
  });
}

export function typeVerb(family: Family): Verb {
  return defineVerb({
    description: `Prints the type of one ${family.noun}.`,
    inputs: { name: nameOperand(family), ...JSON_FLAG, ...ignoredHiddenFlag(family.noun), ...GRAPH_FLAGS },
    async run(flags, run) {
      const { graph } = await readGraph(run, flags);
      const types = typesOf(await requireEndpoints(run, graph, family, absolute(flags.name)));
      if (flags.json) run.printJson(types);
      else printLines(run, types);
    },
  });
}

export function findVerb(family: Family): Verb {
  return defineVerb({
    description: `Lists the ${family.noun}s of one type.`,
    inputs: {
      type: operand("TYPE", "The type's name", { complete: completeTypes(family) }),
      ...listingFlags(family),
      ...JSON_FLAG,
      ...GRAPH_FLAGS,
    },
    async run(flags, run) {
      const { graph } = await readGraph(run, flags);
      // `std_msgs/String` matches `std_msgs/msg/String` too.
      const isWanted = (type: string): boolean => [type, type.replace(/\/\w+\//, "/")].includes(flags.type);
      const all = listFamily(family, graph, flags["include-hidden"]);
      const matching = all.filter(({ types }) => types.some(isWanted));
      printListing(run, family, matching, flags);
    },
  });
}

/** `ros2 … info` shows several types as a Python list. */
export const typeLine = (types: readonly string[]): string =>
  `Type: ${types.length === 1 ? types[0] : `['${types.join("', '")}']`}`;
