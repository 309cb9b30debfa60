import type { EndpointInfo } from "@bogie/core";
import { operand, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { GRAPH_FLAGS, readGraph } from "../support/graph/join.ts";
import { completeNodes, JSON_FLAG, printLines, requireNode } from "../support/graph/lookup.ts";
import {
  actionEndpoints,
  isHidden,
  namesAndTypes,
  nodeNames,
  ofKind,
  serviceEndpoints,
  topicEndpoints,
} from "../support/graph/names.ts";
import { NODE_LIST_FLAGS, printNodes } from "./listing.ts";

export const list: Verb = defineVerb({
  description: "Lists the nodes on the graph.",
  inputs: { ...NODE_LIST_FLAGS, ...GRAPH_FLAGS },
  async run(flags, run) {
    printNodes(run, nodeNames((await readGraph(run, flags)).graph, { includeHidden: flags.all }), flags);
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
    const sameNamed = graph.getNodes().filter(({ fullName }) => fullName === name);
    if (sameNamed.length > 1)
      run.warn(`WARNING: ${sameNamed.length} nodes are named ${name}. This is one of them.`);
    // Channels are in a separate graph, with its own node objects, so there a node is matched by name.
    const isOwn = ({ node }: EndpointInfo): boolean =>
      node === sameNamed[0] || (node.fullName === name && !sameNamed.includes(node));
    const rowsFor = (
      endpoints: EndpointInfo[],
      kind: EndpointInfo["kind"],
    ): { name: string; types: string[] }[] => {
      const shown = ofKind(endpoints, kind).filter(
        (endpoint) => isOwn(endpoint) && (flags["include-hidden"] || !isHidden(endpoint.name)),
      );
      return Array.from(namesAndTypes(shown), ([name, types]) => ({ name, types }));
    };
    const sections = [
      ["subscriptions", "Subscribers", rowsFor(topicEndpoints(graph), "subscription")],
      ["publishers", "Publishers", rowsFor(topicEndpoints(graph), "publisher")],
      ["serviceServers", "Service Servers", rowsFor(serviceEndpoints(graph), "service")],
      ["serviceClients", "Service Clients", rowsFor(serviceEndpoints(graph), "client")],
      ["actionServers", "Action Servers", rowsFor(actionEndpoints(graph), "publisher")],
      ["actionClients", "Action Clients", rowsFor(actionEndpoints(graph), "subscription")],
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
