// Generates JavaScript modules, with their types, from a user's interface packages.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  describeType,
  GENERATED_HEADER,
  generateTypeScript,
  hashDescription,
  type Lookup,
  lookupIn,
} from "@bogie/idl";
import { findType } from "@bogie/msgs";
import { ServiceError } from "@bogie/service/errors";
import { findPackages, type InterfacePackage } from "./packages.ts";

const OUTPUTS = [
  ["mjs", "javascript"],
  ["d.mts", "declarations"],
] as const;

function readPackages(folders: readonly string[]): Map<string, InterfacePackage> {
  const visited = new Set<string>();
  const packages = new Map<string, InterfacePackage>();
  for (const found of folders.flatMap((folder) => findPackages(folder, visited))) {
    const other = packages.get(found.name);
    if (other)
      throw new ServiceError(`${other.folder} and ${found.folder} are both the package ${found.name}.`);
    packages.set(found.name, found);
  }
  if (packages.size === 0)
    throw new ServiceError(
      `found no msg/*.msg, srv/*.srv or action/*.action in or below ${folders.join(", ")}.`,
    );
  return packages;
}

/** Throws if a user's package redefines a type that a bundled one contains, as the bundled codec would not follow. */
function checkBundled(names: Iterable<string>, lookup: Lookup): void {
  for (const name of names) {
    if (hashDescription(describeType(name, lookup)) !== findType(name)?.hash) {
      throw new ServiceError(
        `the bundled ${name} refers to a type that your packages redefine. Add its package to yours.`,
      );
    }
  }
}

/** Returns the paths that it wrote. A mistake in any package, or a file in the way, leaves all files as they were. */
export function generate(folders: readonly string[], out: string): string[] {
  const packages = readPackages(folders);
  const bundled = new Set<string>();
  const lookup = lookupIn(
    [...packages.values()].flatMap(({ definitions }) => definitions),
    (name) => {
      const type = packages.has(name.slice(0, name.indexOf("/"))) ? undefined : findType(name);
      if (type) bundled.add(name);
      return type?.description.root;
    },
  );
  const importPath = (name: string): string => (packages.has(name) ? `./${name}.mjs` : `bogie/msgs/${name}`);
  const files = [...packages.values()].flatMap(({ name, definitions }) =>
    OUTPUTS.map(([extension, output]) => ({
      path: join(out, `${name}.${extension}`),
      text: generateTypeScript(definitions, { lookup, importPath, output }),
    })),
  );
  checkBundled(bundled, lookup);
  for (const { path } of files) {
    if (existsSync(path) && !readFileSync(path, "utf8").trimStart().startsWith(GENERATED_HEADER)) {
      throw new ServiceError(
        `${path} exists and was not generated, so nothing was written. Move it, or choose another --out.`,
      );
    }
  }
  mkdirSync(out, { recursive: true });
  for (const { path, text } of files) writeFileSync(path, text);
  return files.map(({ path }) => path);
}
