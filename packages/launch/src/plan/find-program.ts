import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { bogieCommand } from "@bogie/process/installation";

import { isFile } from "@bogie/util/files";

const DEFAULT_PATH = "/usr/bin:/bin";

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}

/** The file that a shell with this `PATH` would run. */
export function which(program: string, path: string | undefined, cwd = "."): string | undefined {
  const searchPath = (path ?? DEFAULT_PATH).split(delimiter).filter(Boolean);
  const folders = program.includes("/") ? [cwd] : searchPath;
  return folders.map((folder) => resolve(folder, program)).find(isExecutable);
}

/**
 * Makes the command `bogie` mean the running Bogie, which need not be on the `PATH`.
 * The command `xacro` means Bogie's xacro if the `PATH` has none.
 */
export function useOwnPrograms(command: readonly string[]): readonly string[] {
  if (command[0] === "xacro" && !which("xacro", process.env.PATH))
    return bogieCommand("run", "xacro", ...command);
  return command[0] === "bogie" ? bogieCommand(...command.slice(1)) : command;
}

export const quoteForShell = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
