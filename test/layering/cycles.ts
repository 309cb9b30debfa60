import { posix } from "node:path";
import { scan } from "./rules.ts";

/**
 * The import cycles among `sources`, which maps each file's path to its text. Type-only and lazy imports count too.
 * Only relative imports are followed, because cycles between packages are found from their manifests.
 */
export function importCycles(sources: ReadonlyMap<string, string>): string[] {
  const importsOf = (file: string): string[] =>
    scan(file, sources.get(file) ?? "")
      .imports.filter(({ specifier }) => specifier.startsWith("."))
      .map(({ specifier }) => posix.join(posix.dirname(file), specifier))
      .filter((target) => sources.has(target));

  const cycles = new Set<string>();
  const finished = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) {
      cycles.add([...path.slice(path.indexOf(file)), file].join(" → "));
      return;
    }
    if (finished.has(file)) return;
    for (const target of importsOf(file)) visit(target, [...path, file]);
    finished.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return [...cycles];
}
