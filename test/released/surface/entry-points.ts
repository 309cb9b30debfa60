// The entry points in package.json's `exports`, and what each exports at run time.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { startProcess } from "../../support/index.ts";
import { outputOf } from "../checkout.ts";
import { describeTypes, type Shapes } from "./type-shapes.ts";

const LIST_EXPORTS = fileURLToPath(new URL("list-exports.fixture.js", import.meta.url));

/** An entry point's files, by condition: `types`, `browser` and `default`. */
export type EntryPoint = Record<string, string>;

/** By the specifier that a program imports, with each pattern such as `bogie/msgs/*` expanded. */
export function findEntryPoints(checkout: string): Map<string, EntryPoint> {
  const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const entryPoints = new Map<string, EntryPoint>();
  for (const [subpath, target] of Object.entries<EntryPoint | string>(manifest.exports)) {
    const files = typeof target === "string" ? { default: target } : target;
    const stems = subpath.includes("*") ? moduleNamesIn(join(checkout, dirname(files.default))) : [""];
    for (const stem of stems) {
      const paths = Object.entries(files).map(([condition, file]) => [
        condition,
        join(checkout, file.replace("*", stem)),
      ]);
      entryPoints.set(subpath.replace(".", manifest.name).replace("*", stem), Object.fromEntries(paths));
    }
  }
  return entryPoints;
}

const moduleNamesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => file.slice(0, -".js".length))
    .sort();

/** Loads each entry point's build for the condition, and describes its exports. */
async function loadExports(checkout: string, condition: "default" | "browser") {
  const files = [...findEntryPoints(checkout)]
    .filter(([, entryPoint]) => entryPoint[condition])
    .map(([specifier, entryPoint]) => [specifier, entryPoint[condition]]);
  const child = startProcess(process.execPath, [LIST_EXPORTS, JSON.stringify(files)]);
  const lines = (await outputOf(child)).trim().split("\n");
  const modules = Object.fromEntries(files.map(([specifier]) => [specifier, {}]));
  for (const line of lines) {
    const [specifier, name, description] = JSON.parse(line);
    modules[specifier][name] = description;
  }
  return modules;
}

export async function describeExports(checkout: string) {
  const node = await loadExports(checkout, "default");
  const browser = await loadExports(checkout, "browser");
  return Object.fromEntries(
    Object.keys(node).map((specifier) => [
      specifier,
      { node: node[specifier], browser: browser[specifier] && Object.keys(browser[specifier]) },
    ]),
  );
}

/** The types of a build's exports. `exports` is what `describeExports` gave for it. */
export function describeTypesOf(checkout: string, exports, released?: Shapes): Shapes {
  const files = new Map<string, string>();
  for (const [specifier, { types }] of findEntryPoints(checkout)) {
    if (types) files.set(specifier, types);
  }
  return describeTypes(files, (specifier, name) => name in exports[specifier].node, released);
}
