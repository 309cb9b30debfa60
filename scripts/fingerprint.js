import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * Every file at or below `path`, except hidden, installed and generated ones.
 * @param {string} path
 * @returns {string[]}
 */
export function sourceFiles(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path)
    .filter((name) => !["node_modules", "generated", "__pycache__"].includes(name) && !name.startsWith("."))
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)));
}

/**
 * A hash of the files' names and contents. Modification times are not used, since git and copying change them.
 * @param {string[]} files
 */
export function fingerprint(files) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch} ${process.versions.modules}`);
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}
