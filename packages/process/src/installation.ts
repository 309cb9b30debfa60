import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let root: string | undefined;

/** A path in the running Bogie's own folder, which is a checkout or an installed package. */
export function installedPath(...parts: string[]): string {
  root ??= findRoot(dirname(fileURLToPath(import.meta.url)));
  return join(root, ...parts);
}

function findRoot(folder: string): string {
  if (existsSync(join(folder, "deploy", "router.json5"))) return folder;
  if (dirname(folder) === folder) throw new Error("Bogie's installation is incomplete: deploy/ is missing.");
  return findRoot(dirname(folder));
}

/** The command line that runs this same installation of `bogie` with `args`. */
export function bogieCommand(...args: string[]): string[] {
  return [process.execPath, installedPath("dist", "bin.js"), ...args];
}
