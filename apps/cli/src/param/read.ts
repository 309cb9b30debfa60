import type { ParameterDescriptor, ParameterType } from "@bogie/core";
import type { NamedValue } from "@bogie/core/parameter-conversions";
import {
  list as many,
  operand,
  operands,
  option,
  optionalOperand,
  pattern,
  text,
  toggle,
} from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { type Datum, Struct } from "../message-yaml/datum.ts";
import { pythonRepr, pythonStr } from "../message-yaml/python.ts";
import { toYaml } from "../message-yaml/to-yaml.ts";
import { askEach } from "../node/listing.ts";
import { joinGraph } from "../support/graph/join.ts";
import { completeNodes, JSON_FLAG, printLines } from "../support/graph/lookup.ts";
import { nodeNames } from "../support/graph/names.ts";
import { COMMON_FLAGS, completeParameters, NODE, openRemote, RemoteParameters } from "./remote.ts";
import { toDatum, typeLabel } from "./values.ts";

/** How deep a dump nests dotted names. A parameter file may nest much deeper than this. */
const MAX_DEPTH = 16;

export const list: Verb = defineVerb({
  description: "Lists the parameters of one node, or of each.",
  inputs: {
    node: optionalOperand("NODE", "Default: every node", { complete: completeNodes }),
    filter: option("REGEX", pattern, "Only names whose start matches"),
    "param-prefixes": many("PREFIX", text, "Only names below these"),
    "param-type": toggle("Also show the types"),
    ...JSON_FLAG,
    ...COMMON_FLAGS,
  },
  async run(flags, run) {
    const everyNode = async (): Promise<RemoteParameters[]> => {
      const { node } = await joinGraph(run, flags);
      const names = nodeNames(node.graph, { includeHidden: flags["include-hidden-nodes"] });
      return names
        .map((name) => new RemoteParameters(run, node, name))
        .filter(({ hasServices }) => hasServices);
    };
    const remotes = flags.node ? [await openRemote(run, flags.node, flags)] : await everyNode();
    const { answers, code } = await askEach(run, remotes, async (remote) => {
      const names = (await remote.list(flags["param-prefixes"])).filter(
        (name) => !flags.filter || name.search(flags.filter) === 0,
      );
      const described = flags["param-type"] || flags.json ? await remote.describe(names) : undefined;
      return names.map((name) => ({ node: remote.name, name, type: described?.get(name)?.type }));
    });
    if (flags.json) {
      run.printJson([...answers.values()].flat());
      return code;
    }
    for (const [node, rows] of answers) {
      if (!flags.node && rows.length > 0) run.print(printableLine(`${node}:`), "bold");
      printLines(
        run,
        rows.map(({ name, type }) => `  ${name}${type ? ` (type: ${typeLabel(type)})` : ""}`),
      );
    }
    return code;
  },
});

/** Such as `Double value is:` or `String values are:`. */
function valueLabel(type: ParameterType): string {
  const [first = "", ...rest] = typeLabel(type).replace(" array", "");
  return `${first.toUpperCase()}${rest.join("")} ${type.endsWith("_array") ? "values are" : "value is"}:`;
}

export const get: Verb = defineVerb({
  description: "Prints a parameter's value. Exits with 1 if it has none.",
  inputs: {
    node: NODE,
    name: operand("NAME", "The parameter", { complete: completeParameters }),
    "hide-type": toggle("Print only the value"),
    ...JSON_FLAG,
    ...COMMON_FLAGS,
  },
  async run(flags, run) {
    const remote = await openRemote(run, flags.node, flags);
    const [{ type = "not_set", value } = {}] = await remote.get([flags.name]);
    if (type === "not_set") await remote.requireDeclared([flags.name]);
    const shown = pythonStr(toDatum(value));
    if (flags.json)
      run.printJson(flags["hide-type"] ? value : { name: flags.name, type, value: value ?? null });
    else if (flags["hide-type"]) run.print(shown);
    else run.print(type === "not_set" ? "Parameter not set." : `${valueLabel(type)} ${shown}`);
    return type === "not_set" ? 1 : 0;
  },
});

function describeLines(
  name: string,
  { type, description, readOnly, range, additionalConstraints }: ParameterDescriptor,
): string {
  const lines = [`Parameter name: ${name}`, `  Type: ${typeLabel(type)}`];
  if (description) lines.push(`  Description: ${description}`);
  lines.push("  Constraints:");
  if (readOnly) lines.push("    Read only: true");
  if (range) lines.push(`    Min value: ${pythonRepr(range.from)}`, `    Max value: ${pythonRepr(range.to)}`);
  if (range?.step) lines.push(`    Step: ${pythonRepr(range.step)}`);
  if (additionalConstraints) lines.push(`    Additional constraints: ${additionalConstraints}`);
  return lines.join("\n");
}

export const describe: Verb = defineVerb({
  description: "Shows parameters' types, descriptions and constraints.",
  inputs: {
    node: NODE,
    names: operands("NAME", "The parameters", { required: true, complete: completeParameters }),
    ...JSON_FLAG,
    ...COMMON_FLAGS,
  },
  async run(flags, run) {
    const remote = await openRemote(run, flags.node, flags);
    await remote.requireDeclared(flags.names);
    const described = [...(await remote.describe(flags.names))];
    if (flags.json) run.printJson(described.map(([name, descriptor]) => ({ name, ...descriptor })));
    else run.print(described.map((entry) => describeLines(...entry)).join("\n"));
  },
});

/** `a.b` goes below `a`, unless `a` is a parameter itself. */
function nest(values: readonly Pick<NamedValue, "name" | "value">[], depth = 0): Struct {
  const leaves = new Set(values.map(({ name }) => name));
  const groups = new Map<string, Pick<NamedValue, "name" | "value">[]>();
  const fields: [string, Datum][] = [];
  for (const { name, value } of values) {
    const [, head, tail] = /^([^.]+)\.(.+)$/s.exec(name) ?? [];
    if (!head || !tail || leaves.has(head) || depth >= MAX_DEPTH) fields.push([name, toDatum(value)]);
    else groups.set(head, [...(groups.get(head) ?? []), { name: tail, value }]);
  }
  for (const [head, members] of groups) fields.push([head, nest(members, depth + 1)]);
  return new Struct(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const dump: Verb = defineVerb({
  description: "Prints a node's parameters as a file for --params-file or bogie param load.",
  inputs: { node: NODE, ...JSON_FLAG, ...COMMON_FLAGS },
  async run(flags, run) {
    const remote = await openRemote(run, flags.node, flags);
    // No parameter file can say that a parameter has no value.
    const values = (await remote.get(await remote.list())).filter(({ type }) => type !== "not_set");
    if (flags.json) return run.printJson(new Map(values.map(({ name, value }) => [name, value])));
    const file = new Struct([[remote.name, new Struct([["ros__parameters", nest(values)]])]]);
    run.print(`${toYaml(file, { parameters: true })}\n`);
  },
});
