import type { EndpointInfo } from "@bogie/core";
import { operand, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { GRAPH_FLAGS, readGraph } from "../support/join.ts";
import { completeNodes, JSON_FLAG, printLines, requireNode } from "../support/lookup.ts";
import {
  actionEndpoints,
  isHidden,
  namesAndTypes,
  nodeNames,
  ofKind,
  serviceEndpoints,
  topicEndpoints,
} from "../support/names.ts";
import { NODE_LIST_FLAGS, printNodes } from "./listing.ts";

export const list: Verb = defineVerb({
  description: "Lists the nodes on the graph.",
  inputs: { ...NODE_LIST_FLAGS, ...GRAPH_FLAGS },
  async run(flags, run) {
    printNodes(run, nodeNames((await readGraph(run, flags)).graph, flags.all), flags);
  },
});

export const info: Verb = defineVerb({
  description: "Shows a node's topics, channels, services and actions.",
  inputs: {
    node: operand("NODE", "The node's name", { complete: completeNodes }),
    "include-hidden": toggle("Also names with a part that starts with _"),
    ...JSON_FLAG,
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const { graph } = await readGraph(run, flags);
    const name = await requireNode(run, graph, flags.node);
    const namesakes = graph.getNodes().filter(({ fullName }) => fullName === name);
    if (namesakes.length > 1)
      run.warn(`WARNING: ${namesakes.length} nodes are named ${name}. This is one of them.`);
    const own = (
      endpoints: EndpointInfo[],
      kind: EndpointInfo["kind"],
    ): { name: string; types: string[] }[] => {
      const shown = ofKind(endpoints, kind).filter(
        (endpoint) => isOwn(endpoint) && (flags["include-hidden"] || !isHidden(endpoint.name)),
      );
      return Array.from(namesAndTypes(shown), ([name, types]) => ({ name, types }));
    };
    // Channels have a graph of their own, where only the name tells the node.
    const isOwn = ({ node }: EndpointInfo): boolean =>
      node === namesakes[0] || (node.fullName === name && !namesakes.includes(node));
    const sections = [
      ["subscriptions", "Subscribers", own(topicEndpoints(graph), "subscription")],
      ["publishers", "Publishers", own(topicEndpoints(graph), "publisher")],
      ["serviceServers", "Service Servers", own(serviceEndpoints(graph), "service")],
      ["serviceClients", "Service Clients", own(serviceEndpoints(graph), "client")],
      ["actionServers", "Action Servers", own(actionEndpoints(graph), "publisher")],
      ["actionClients", "Action Clients", own(actionEndpoints(graph), "subscription")],
    ] as const;
    if (flags.json)
      return run.printJson({ name, ...Object.fromEntries(sections.map(([key, , rows]) => [key, rows])) });
    run.print(printableLine(name), "bold");
    for (const [, heading, rows] of sections) {
      run.print(`  ${heading}:`, "bold");
      printLines(
        run,
        rows.length === 0 ? [""] : rows.map(({ name, types }) => `    ${name}: ${types.join(", ")}`),
      );
    }
  },
});
