import { option, positive, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { datumConverter } from "../message-yaml/datum.ts";
import { readMessage } from "../message-yaml/from-yaml.ts";
import { pythonRepr } from "../message-yaml/python.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ignoredHiddenFlag } from "../support/graph/listing.ts";
import { SERVICES, warnIfMisspelt } from "../support/graph/lookup.ts";
import { readRequest, requestInputs, typeNameFor } from "../support/messages/requests.ts";
import { resolveType } from "../support/types/resolve.ts";

export const call: Verb = defineVerb({
  description:
    "Calls a service, and prints the response. A type that is not installed is learnt from the server.",
  inputs: {
    ...requestInputs(SERVICES),
    rate: option("HZ", positive, "Repeat the call this often", { short: "r" }),
    timeout: option(
      "SECONDS",
      positive,
      "The longest wait for the server, and for each response. Default: none",
    ),
    json: toggle("Print only the response, as JSON"),
    ...ignoredHiddenFlag("service"),
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    const { typeName, yaml } = await readRequest(run, flags);
    const { node } = await joinGraph(run, flags);
    const name = node.resolveServiceName(flags.name);
    const chosenType = await typeNameFor(run, node, SERVICES, name, typeName);
    const type = await resolveType(run, node, "service", name, chosenType);
    const template = readMessage(type.Request, yaml);
    warnIfMisspelt(run, node.graph, SERVICES, name);
    const client = node.createClient(type, name);
    const wait = { timeoutMs: (flags.timeout ?? Number.POSITIVE_INFINITY) * 1000, signal: run.signal };
    if (!client.serviceIsReady() && !flags.json) run.print("waiting for service to become available...");
    await client.waitForService(wait);
    do {
      const startMs = performance.now();
      const request = template.create(node.now());
      if (!flags.json)
        run.print(`requester: making request: ${pythonRepr(datumConverter(type.Request)(request))}\n`);
      const response = await client.call(request, wait);
      if (flags.json) run.printJson(response);
      else run.print(`response:\n${pythonRepr(datumConverter(type.Response)(response))}\n`);
      if (flags.rate) {
        const nextCallMs = startMs + 1000 / flags.rate;
        await Promise.all([run.drained(), run.sleep(nextCallMs - performance.now())]);
      }
    } while (flags.rate && !run.signal.aborted);
  },
});
