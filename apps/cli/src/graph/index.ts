import { choice, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { GRAPH_FLAGS, readGraph } from "../support/graph/join.ts";
import { SHOW_TYPES_FLAG } from "../support/graph/listing.ts";
import { JSON_FLAG } from "../support/graph/lookup.ts";
import { toDot, toMermaid } from "./formats.ts";
import { buildDiagram } from "./model.ts";

export const command: Verb = defineVerb({
  description: "Writes the nodes, and the topics, channels and actions between them, as a diagram.",
  inputs: {
    format: choice(["mermaid", "dot"], "The language, by default the first", {
      short: "f",
      excludes: ["json"],
    }),
    ...SHOW_TYPES_FLAG,
    services: toggle("Also the services"),
    all: toggle("Also /rosout, /parameter_events and the services that every node has", { short: "a" }),
    "include-hidden": toggle("Also names that start with _"),
    ...JSON_FLAG,
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const { graph } = await readGraph(run, flags);
    const diagram = buildDiagram(graph, { ...flags, includeHidden: flags["include-hidden"] });
    const format = flags.format === "dot" ? toDot : toMermaid;
    if (flags.json) run.printJson(diagram);
    else run.print(format(diagram, flags["show-types"]));
  },
});

export const main: Main = createMain("bogie graph", command);
