import { isDeepStrictEqual } from "node:util";
import type { SetParametersResult } from "@bogie/core";
import { matchesNode, type ParameterOverride, readParameterFile } from "@bogie/core/parameter-files";
import { operand, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, toError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";
import { didYouMean } from "../support/names.ts";
import { COMMON_FLAGS, completeParameters, NODE, openRemote } from "./remote.ts";
import { readArgument, typedValue } from "./values.ts";

const NAME = operand("NAME", "The parameter", { complete: completeParameters });

/** Prints the outcome, and gives the exit code. */
function tell(
  run: Run,
  { successful, reason }: SetParametersResult,
  good: string,
  bad: string,
  hint = "",
): number {
  const line = printableLine(`${successful ? good : bad}${reason && `: ${reason}`}`);
  if (successful) run.print(line);
  else run.warn(line + (hint && `\n${hint.trimStart()}`));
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
    return Math.max(
      ...results.map(([, result]) =>
        tell(run, result, "Set parameter successful", "Setting parameter failed", hint),
      ),
    );
  },
});

export const remove: Verb = defineVerb({
  description: "Deletes a parameter, which a node allows only for one of dynamic type.",
  inputs: { node: NODE, name: NAME, ...COMMON_FLAGS },
  async run({ name, ...flags }, run) {
    const remote = await openRemote(run, flags.node, flags);
    await remote.requireDeclared([name]);
    const results = await remote.set([{ name, type: "not_set", value: undefined }]);
    return Math.max(
      ...results.map(([, result]) =>
        tell(run, result, "Deleted parameter successfully", "Deleting parameter failed"),
      ),
    );
  },
});

/** What the file has for this node. Its own section wins over a wildcard. */
function select(
  run: Run,
  all: readonly ParameterOverride[],
  node: string,
  file: string,
): ParameterOverride[] {
  const patterns = [...new Set(all.map(({ nodePattern }) => nodePattern))];
  const matching = all.filter(({ nodePattern }) => matchesNode(nodePattern, node));
  // One node's dump may be loaded into another, as with `ros2`.
  const isBorrowed = matching.length === 0 && patterns.length === 1;
  if (isBorrowed) run.warn(`WARNING: ${file} is for ${patterns[0]}. Loading it into ${node}.`);
  else if (matching.length === 0)
    throw new ServiceError(
      `${file} has no parameters for ${node}${patterns.length > 0 ? `, only for ${patterns.join(", ")}` : ""}.`,
    );
  const ranked = (isBorrowed ? all : matching).toSorted(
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
    const chosen = select(run, offered, remote.name, flags.file);
    const declared = await remote.list();
    const descriptors = await remote.describe(
      chosen.map(({ name }) => name).filter((name) => declared.includes(name)),
    );
    // All are read before any is set, so that a bad file changes nothing.
    const values = chosen.map(({ name, value, source }) => {
      try {
        return { name, ...typedValue(value, descriptors.get(name)) };
      } catch (error) {
        throw new ServiceError(`${flags.file}:${source?.line}: '${name}': ${toError(error).message}`);
      }
    });
    // A node's own dump holds its read-only parameters, and must load without failing.
    const fixed = await remote.get(
      [...descriptors].filter(([, { readOnly }]) => readOnly).map(([name]) => name),
    );
    const changes = values.filter((value) => !fixed.some((present) => isDeepStrictEqual(present, value)));
    for (const { name } of values.filter((value) => !changes.includes(value)))
      run.warn(printableLine(`Parameter ${name} is read-only, and already has that value`));
    const codes = (await remote.set(changes)).map(([name, result]) =>
      tell(
        run,
        result,
        `Set parameter ${name} successful`,
        `Set parameter ${name} failed`,
        hintFor(name, declared),
      ),
    );
    return codes.includes(1) ? 1 : 0;
  },
});
