import type { EndpointInfo } from "@bogie/core";
import { toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { GRAPH_FLAGS, readGraph } from "../support/graph/join.ts";
import {
  findVerb,
  ignoredHiddenFlag,
  type ListedName,
  listFamily,
  listingFlags,
  nameOperand,
  printListing,
  SHOW_TYPES_FLAG,
  summarise,
  typeLine,
  typesOf,
  typeVerb,
} from "../support/graph/listing.ts";
import { JSON_FLAG, printLines, requireEndpoints, TOPICS } from "../support/graph/lookup.ts";
import { absolute, isChannel, ofKind } from "../support/graph/names.ts";

export const type: Verb = typeVerb(TOPICS);
export const find: Verb = findVerb(TOPICS);

function usageLines(listed: readonly ListedName[], kind: EndpointInfo["kind"], noun: string): string[] {
  return listed.flatMap(({ name, types, endpoints }) => {
    const { length } = ofKind(endpoints, kind);
    return length === 0 ? [] : ` * ${name} [${types.join(", ")}] ${length} ${noun}${length > 1 ? "s" : ""}`;
  });
}

export const list: Verb = defineVerb({
  description: "Lists the topics and CBOR channels on the graph.",
  inputs: {
    ...SHOW_TYPES_FLAG,
    verbose: toggle("Also show the types, and count the publishers and subscribers", { short: "v" }),
    ...listingFlags(TOPICS),
    ...JSON_FLAG,
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const listed = listFamily(TOPICS, (await readGraph(run, flags)).graph, flags["include-hidden"]);
    if (!flags.verbose || flags.count || flags.json || listed.length === 0)
      return printListing(run, TOPICS, listed, flags);
    printLines(run, ["Published topics:", ...usageLines(listed, "publisher", "publisher"), ""]);
    printLines(run, ["Subscribed topics:", ...usageLines(listed, "subscription", "subscriber"), ""]);
  },
});

const formatDuration = (ms: number): string =>
  Number.isFinite(ms) ? `${BigInt(Math.round(ms * 1e6))} nanoseconds` : "Infinite";

function endpointLines({ node, typeName, typeHash, kind, gid, qos }: EndpointInfo): string[] {
  return [
    `Node name: ${node.name}`,
    `Node namespace: ${node.namespace}`,
    `Topic type: ${typeName}`,
    `Topic type hash: ${typeHash}`,
    `Endpoint type: ${kind.toUpperCase()}`,
    `GID: ${gid.replace(/..(?!$)/g, "$&.")}`,
    "QoS profile:",
    `  Reliability: ${qos.reliability.toUpperCase()}`,
    `  History (Depth): ${qos.history.toUpperCase()}${qos.history === "keep_last" ? ` (${qos.depth})` : ""}`,
    `  Durability: ${qos.durability.toUpperCase()}`,
    `  Lifespan: ${formatDuration(qos.lifespanMs)}`,
    `  Deadline: ${formatDuration(qos.deadlineMs)}`,
    `  Liveliness: ${qos.liveliness.toUpperCase()}`,
    `  Liveliness lease duration: ${formatDuration(qos.livelinessLeaseMs)}`,
  ];
}

export const info: Verb = defineVerb({
  description: "Shows a topic's type, and counts its publishers and subscriptions.",
  inputs: {
    name: nameOperand(TOPICS),
    verbose: toggle("Also show each one's node, type hash, GID and QoS", { short: "v" }),
    ...JSON_FLAG,
    ...ignoredHiddenFlag("topic"),
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const name = absolute(flags.name);
    const endpoints = await requireEndpoints(run, (await readGraph(run, flags)).graph, TOPICS, name);
    const types = typesOf(endpoints);
    const publishers = ofKind(endpoints, "publisher");
    const subscriptions = ofKind(endpoints, "subscription");
    if (flags.json) {
      const detail = ({ node, typeName, typeHash, gid, qos }: EndpointInfo): unknown => ({
        node: node.fullName,
        type: typeName,
        typeHash,
        gid,
        qos,
      });
      const details = { publishers: publishers.map(detail), subscriptions: subscriptions.map(detail) };
      return run.printJson({ ...summarise(TOPICS, { name, types, endpoints }), ...details });
    }
    const detailsOf = (some: EndpointInfo[]): string[][] => (flags.verbose ? some.map(endpointLines) : []);
    const paragraphs = [
      [typeLine(types), ...(endpoints.every(isChannel) ? ["Encoding: CBOR"] : [])],
      [`Publisher count: ${publishers.length}`],
      ...detailsOf(publishers),
      [`Subscription count: ${subscriptions.length}`],
      ...detailsOf(subscriptions),
    ];
    printLines(
      run,
      paragraphs.flatMap((lines) => (flags.verbose ? [...lines, ""] : lines)),
    );
  },
});
