import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { GRAPH_FLAGS, readGraph } from "../support/graph/join.ts";
import {
  findVerb,
  ignoredHiddenFlag,
  listVerb,
  nameOperand,
  summarise,
  typeLine,
  typesOf,
  typeVerb,
} from "../support/graph/listing.ts";
import { JSON_FLAG, printLines, requireEndpoints, SERVICES } from "../support/graph/lookup.ts";
import { absolute, ofKind } from "../support/graph/names.ts";

export const list: Verb = listVerb(SERVICES);
export const type: Verb = typeVerb(SERVICES);
export const find: Verb = findVerb(SERVICES);

export const info: Verb = defineVerb({
  description: "Shows a service's type, and counts its clients and servers.",
  inputs: { name: nameOperand(SERVICES), ...JSON_FLAG, ...ignoredHiddenFlag("service"), ...GRAPH_FLAGS },
  async run(flags, run) {
    const name = absolute(flags.name);
    const endpoints = await requireEndpoints(run, (await readGraph(run, flags)).graph, SERVICES, name);
    const types = typesOf(endpoints);
    const nodesOf = (kind: "client" | "service"): string[] =>
      ofKind(endpoints, kind)
        .map(({ node }) => node.fullName)
        .sort();
    const clients = nodesOf("client");
    const servers = nodesOf("service");
    if (flags.json)
      return run.printJson({ ...summarise(SERVICES, { name, types, endpoints }), servers, clients });
    printLines(run, [
      typeLine(types),
      `Clients count: ${clients.length}`,
      `Services count: ${servers.length}`,
    ]);
  },
});
