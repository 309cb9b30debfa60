import { toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { GRAPH_FLAGS, readGraph } from "../support/graph/join.ts";
import {
  listVerb,
  nameOperand,
  SHOW_TYPES_FLAG,
  summarise,
  typesOf,
  typeVerb,
} from "../support/graph/listing.ts";
import { ACTIONS, JSON_FLAG, printLines, requireEndpoints } from "../support/graph/lookup.ts";
import { absolute, namesAndTypes, ofKind } from "../support/graph/names.ts";

export const list: Verb = listVerb(ACTIONS);
export const type: Verb = typeVerb(ACTIONS);

export const info: Verb = defineVerb({
  description: "Shows the nodes that are an action's clients and servers.",
  inputs: {
    name: nameOperand(ACTIONS),
    ...SHOW_TYPES_FLAG,
    count: toggle("Print only how many there are", { short: "c" }),
    ...JSON_FLAG,
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const name = absolute(flags.name);
    const endpoints = await requireEndpoints(run, (await readGraph(run, flags)).graph, ACTIONS, name);
    const nodesOf = (kind: "publisher" | "subscription"): Map<string, string[]> =>
      namesAndTypes(ofKind(endpoints, kind).map(({ node, typeName }) => ({ name: node.fullName, typeName })));
    // These are the endpoints of the feedback topic, which servers publish and clients subscribe to.
    const clients = nodesOf("subscription");
    const servers = nodesOf("publisher");
    if (flags.json) {
      const summary = summarise(ACTIONS, { name, types: typesOf(endpoints), endpoints });
      return run.printJson({ ...summary, servers: servers.keys(), clients: clients.keys() });
    }
    const section = (role: string, nodes: Map<string, string[]>): string[] => {
      const heading = `Action ${role}: ${nodes.size}`;
      if (flags.count) return [heading];
      const rows = Array.from(nodes, ([node, types]) =>
        flags["show-types"] ? `    ${node} [${types.join(", ")}]` : `    ${node}`,
      );
      return [heading, ...rows];
    };
    printLines(run, [`Action: ${name}`, ...section("clients", clients), ...section("servers", servers)]);
  },
});
