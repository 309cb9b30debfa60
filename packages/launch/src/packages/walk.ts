import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isFolder } from "../plan/find-program.ts";

const MAX_DEPTH = 6;

/** The paths in a folder, sorted, without hidden ones. Empty if it cannot be read. */
export function pathsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith("."));
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The files in and below a folder, the shallowest first. */
export function filesBelow(folder: string, depth = 0): string[] {
  const paths = pathsIn(folder).filter((path) => !path.endsWith("node_modules"));
  const folders = new Set(paths.filter(isFolder));
  const deeper = depth < MAX_DEPTH ? [...folders].flatMap((below) => filesBelow(below, depth + 1)) : [];
  return [...paths.filter((path) => !folders.has(path)), ...deeper];
}

/** The folders in a variable such as `PATH`. */
export const splitSearchPath = (variable: string | undefined): string[] =>
  variable?.split(delimiter).filter(Boolean) ?? [];
