import { operand, toggle, type Values } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { Catalog } from "../support/catalog.ts";
import { JSON_FLAG, printLines } from "../support/lookup.ts";
import { didYouMean } from "../support/names.ts";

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
  const catalog = new Catalog(run.host.env);
  const chosen = KINDS.filter(({ flag }) => flags[flag]);
  return (chosen.length > 0 ? chosen : KINDS).map(({ kind, heading }) => ({
    heading,
    names: catalog.names(kind),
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
    print(
      run,
      flags.json,
      found.flatMap(({ heading, names }) =>
        flags.json ? names : [heading, ...names.map((name) => `    ${name}`)],
      ),
    );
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
      complete: async (_, run) => packagesOf(new Catalog(run.host.env).names()),
    }),
    ...FLAGS,
  },
  run(flags, run) {
    const known = packagesOf(new Catalog(run.host.env).names());
    if (!known.includes(flags.name))
      throw new ServiceError(`Unknown package '${flags.name}'.${didYouMean(flags.name, known)}`);
    const all = sections(run, flags).flatMap(({ names }) => names);
    print(
      run,
      flags.json,
      all.filter((name) => name.startsWith(`${flags.name}/`)),
    );
  },
});
