import { operand, toggle, type Values } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { JSON_FLAG, printLines } from "../support/graph/lookup.ts";
import { didYouMean } from "../support/graph/names.ts";
import { InterfaceCatalogue } from "../support/types/catalogue.ts";

const FLAGS = {
  "only-msgs": toggle("Only messages", { short: "m" }),
  "only-srvs": toggle("Only services", { short: "s" }),
  "only-actions": toggle("Only actions", { short: "a" }),
  ...JSON_FLAG,
};

const KINDS = [
  { kind: "message", heading: "Messages:", flag: "only-msgs" },
  { kind: "service", heading: "Services:", flag: "only-srvs" },
  { kind: "action", heading: "Actions:", flag: "only-actions" },
] as const;

function sections(run: Run, flags: Values<typeof FLAGS>): { heading: string; names: string[] }[] {
  const catalogue = new InterfaceCatalogue(run.host.env);
  const chosen = KINDS.filter(({ flag }) => flags[flag]);
  return (chosen.length > 0 ? chosen : KINDS).map(({ kind, heading }) => ({
    heading,
    names: catalogue.names(kind),
  }));
}

const packagesOf = (names: readonly string[]): string[] =>
  [...new Set(names.map((name) => name.replace(/\/.*/, "")))].sort();

function print(run: Run, json: boolean, names: readonly string[]): void {
  if (json) run.printJson(names);
  else printLines(run, names);
}

export const list: Verb = defineVerb({
  description: "Lists the interfaces of your packages, of a sourced ROS installation, and of Bogie itself.",
  inputs: FLAGS,
  run(flags, run) {
    const found = sections(run, flags);
    if (flags.json) return run.printJson(found.flatMap(({ names }) => names));
    const lines = found.flatMap(({ heading, names }) => [heading, ...names.map((name) => `    ${name}`)]);
    printLines(run, lines);
  },
});

export const packages: Verb = defineVerb({
  description: "Lists the packages that have interfaces.",
  inputs: FLAGS,
  run: (flags, run) => print(run, flags.json, packagesOf(sections(run, flags).flatMap(({ names }) => names))),
});

export const onePackage: Verb = defineVerb({
  description: "Lists the interfaces of one package.",
  inputs: {
    name: operand("PACKAGE", "Such as geometry_msgs", {
      complete: async (_, run) => packagesOf(new InterfaceCatalogue(run.host.env).names()),
    }),
    ...FLAGS,
  },
  run(flags, run) {
    const known = packagesOf(new InterfaceCatalogue(run.host.env).names());
    if (!known.includes(flags.name))
      throw new ServiceError(`Unknown package '${flags.name}'.${didYouMean(flags.name, known)}`);
    const all = sections(run, flags).flatMap(({ names }) => names);
    const inPackage = all.filter((name) => name.startsWith(`${flags.name}/`));
    print(run, flags.json, inPackage);
  },
});
