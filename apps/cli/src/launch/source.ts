// Finds the launch file that a command line names.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Catalogue } from "@bogie/launch/packages";
import type { LaunchSource } from "@bogie/launch/plan";
import type { Run } from "@bogie/service/command/run";
import { describeUnknown } from "@bogie/service/command/unknown-name";
import { UsageError } from "@bogie/service/errors";
import { isFile } from "@bogie/util/files";
import { LAUNCH_FILES } from "../executables.ts";
import { catalogueFor, requirePackage } from "../pkg/catalogue.ts";

export interface Target {
  readonly source: LaunchSource;
  readonly packages: Catalogue;
  readonly arguments: ReadonlyMap<string, string>;
}

function readAssignments(words: readonly string[]): Map<string, string> {
  return new Map(
    words.map((word) => {
      const [, name, value = ""] = /^(.+?):=(.*)$/s.exec(word) ?? [];
      if (name === undefined)
        throw new UsageError(`a launch argument is name:=value, not ${JSON.stringify(word)}.`);
      return [name, value];
    }),
  );
}

export const launchFileNames = (packages: Catalogue, name: string): string[] =>
  [
    ...LAUNCH_FILES.filter((row) => row.package === name).map((row) => row.name),
    ...packages.launchFiles(name).keys(),
  ].sort();

async function inPackage(packages: Catalogue, name: string, file: string | undefined): Promise<LaunchSource> {
  requirePackage(packages, name);
  const own = LAUNCH_FILES.find((row) => row.package === name && row.name === file);
  if (own) return { path: own.name, description: await own.load() };
  if (file) {
    const path = file.includes("/")
      ? join(packages.findPackage(name).share, file)
      : packages.launchFiles(name).get(file);
    if (path && isFile(path)) return { path };
  }

  const names = launchFileNames(packages, name);
  if (names.length === 0) throw new UsageError(`${name} has no launch files.`);
  if (file === undefined) throw new UsageError(`name a launch file of ${name}: ${names.join(", ")}.`);
  throw new UsageError(describeUnknown(`${name} launch file`, file, names));
}

/** Reads `PATH [name:=value...]` or `PACKAGE FILE [name:=value...]`. */
export async function findTarget(first: string, rest: readonly string[], run: Run): Promise<Target> {
  if (isFile(first))
    return {
      source: { path: first },
      packages: catalogueFor(run, dirname(first)),
      arguments: readAssignments(rest),
    };
  const looksLikePath = /[/.]/.test(first);
  if (looksLikePath)
    throw new UsageError(
      existsSync(first) ? `${first} is not a file.` : `there is no file ${JSON.stringify(first)}.`,
    );
  const packages = catalogueFor(run);
  const source = await inPackage(packages, first, rest[0]?.includes(":=") ? undefined : rest[0]);
  return { source, packages, arguments: readAssignments(rest.slice(1)) };
}
