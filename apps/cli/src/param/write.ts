import { isDeepStrictEqual } from "node:util";
import type { SetParametersResult } from "@bogie/core";
import { matchesNode, type ParameterOverride, readParameterFile } from "@bogie/core/parameter-files";
import { operand, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { didYouMean } from "../support/graph/names.ts";
import { COMMON_FLAGS, completeParameters, NODE, openRemote } from "./remote.ts";
import { readArgument, typedValue } from "./values.ts";

const NAME = operand("NAME", "The parameter", { complete: completeParameters });

/** Prints the outcome, and gives the exit code. */
function printResult(
  run: Run,
  { successful, reason }: SetParametersResult,
  successText: string,
  failureText: string,
  hint = "",
): number {
  const outcome = successful ? successText : failureText;
  const line = printableLine(reason ? `${outcome}: ${reason}` : outcome);
  if (successful) run.print(line);
  else run.warn(hint ? `${line}\n${hint.trimStart()}` : line);
  return successful ? 0 : 1;
}

const hintFor = (name: string, declared: readonly string[]): string =>
  declared.includes(name) ? "" : didYouMean(name, declared);

export const set: Verb = defineVerb({
  description: "Sets a parameter. Exits with 1 if the node refuses.",
  inputs: {
    node: NODE,
    name: NAME,
    value: operand("VALUE", "YAML, read as the parameter's declared type if it can be"),
    ...COMMON_FLAGS,
  },
  async run({ name, ...flags }, run) {
    const remote = await openRemote(run, flags.node, flags);
    const declared = await remote.list();
    const descriptor = declared.includes(name) ? (await remote.describe([name])).get(name) : undefined;
    const results = await remote.set([
      { name, ...typedValue(readArgument(flags.value, descriptor), descriptor) },
    ]);
    const hint = hintFor(name, declared);
    let code = 0;
    for (const [, result] of results)
      code = printResult(run, result, "Set parameter successful", "Setting parameter failed", hint);
    return code;
  },
});

export const remove: Verb = defineVerb({
  description: "Deletes a parameter, which a node allows only for one of dynamic type.",
  inputs: { node: NODE, name: NAME, ...COMMON_FLAGS },
  async run({ name, ...flags }, run) {
    const remote = await openRemote(run, flags.node, flags);
    await remote.requireDeclared([name]);
    const results = await remote.set([{ name, type: "not_set", value: undefined }]);
    let code = 0;
    for (const [, result] of results)
      code = printResult(run, result, "Deleted parameter successfully", "Deleting parameter failed");
    return code;
  },
});

/** What the file has for this node. Its own section wins over a wildcard. */
function overridesFor(
  run: Run,
  all: readonly ParameterOverride[],
  node: string,
  file: string,
): ParameterOverride[] {
  const patterns = [...new Set(all.map(({ nodePattern }) => nodePattern))];
  const matching = all.filter(({ nodePattern }) => matchesNode(nodePattern, node));
  // One node's dump may be loaded into another, as with `ros2`.
  const isForOtherNode = matching.length === 0 && patterns.length === 1;
  if (isForOtherNode) run.warn(`WARNING: ${file} is for ${patterns[0]}. Loading it into ${node}.`);
  else if (matching.length === 0)
    throw new ServiceError(
      `${file} has no parameters for ${node}${patterns.length > 0 ? `, only for ${patterns.join(", ")}` : ""}.`,
    );
  // The node's own section is sorted last, and the Map keeps the last value of each name.
  const ranked = (isForOtherNode ? all : matching).toSorted(
    (a, b) => Number(a.nodePattern === node) - Number(b.nodePattern === node),
  );
  return [...new Map(ranked.map((override) => [override.name, override])).values()];
}

export const load: Verb = defineVerb({
  description: "Sets a node's parameters from a parameter file. Exits with 1 if the node refuses any.",
  inputs: {
    node: NODE,
    file: operand("FILE", "Such as one from bogie param dump", { complete: "files" }),
    "no-use-wildcard": toggle("Leave out sections such as /**"),
    ...COMMON_FLAGS,
  },
  async run(flags, run) {
    const all = await readParameterFile(flags.file);
    const remote = await openRemote(run, flags.node, flags);
    const offered = all.filter(({ nodePattern }) => !(flags["no-use-wildcard"] && nodePattern.includes("*")));
    const chosen = overridesFor(run, offered, remote.name, flags.file);
    const declared = await remote.list();
    const descriptors = await remote.describe(
      chosen.map(({ name }) => name).filter((name) => declared.includes(name)),
    );
    // All are read before any is set, so that a bad file changes nothing.
    const values = chosen.map(({ name, value, source }) => {
      try {
        return { name, ...typedValue(value, descriptors.get(name)) };
      } catch (error) {
        throw new ServiceError(`${flags.file}:${source?.line}: '${name}': ${messageOf(error)}`);
      }
    });
    // A node's own dump holds its read-only parameters, and must load without failing.
    const readOnlyValues = await remote.get(
      [...descriptors].filter(([, { readOnly }]) => readOnly).map(([name]) => name),
    );
    const changes = values.filter(
      (value) => !readOnlyValues.some((present) => isDeepStrictEqual(present, value)),
    );
    for (const { name } of values.filter((value) => !changes.includes(value)))
      run.warn(printableLine(`Parameter ${name} is read-only, and already has that value`));
    let code = 0;
    for (const [name, result] of await remote.set(changes)) {
      const what = `Set parameter ${name}`;
      const hint = hintFor(name, declared);
      code = Math.max(code, printResult(run, result, `${what} successful`, `${what} failed`, hint));
    }
    return code;
  },
});
