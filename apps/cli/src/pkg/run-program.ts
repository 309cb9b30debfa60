// Finds an executable in any package, and runs it.
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import {
  isScript,
  middlewareDefault,
  type Program,
  runInForeground,
  splitWords,
} from "@bogie/launch/packages";
import { registerTypeScript } from "@bogie/launch/typescript";
import { claimReadySignal } from "@bogie/process/ready";
import { describeUnknown } from "@bogie/service/command/unknown-name";
import { UsageError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { printable } from "@bogie/util/printable";
import { findOwnExecutable, runOwnExecutable } from "../own-executable.ts";
import { openCatalogue, requirePackage } from "./catalogue.ts";
import { staleInterfaces } from "./stale.ts";

const warn = (message: string): void => console.error(printable(`bogie run: ${message}`));

function findProgram(packageName: string, name: string | undefined): Program {
  const catalogue = openCatalogue({ onProblem: warn });
  requirePackage(catalogue, packageName);
  const names = [...catalogue.programs(packageName).keys()];
  if (names.length === 0) throw new UsageError(`${packageName} has no executables.`);
  if (name === undefined) throw new UsageError(`name an executable of ${packageName}: ${names.join(", ")}.`);
  if (!names.includes(name)) throw new UsageError(describeUnknown(`${packageName} executable`, name, names));
  const stale = staleInterfaces(catalogue, packageName);
  if (stale) warn(stale);
  return catalogue.program(packageName, name);
}

/** Runs a script in this same process, as `node path args` would. It ends when the event loop is empty. */
async function runScript(path: string, args: readonly string[]): Promise<number> {
  claimReadySignal();
  registerTypeScript();
  process.argv = [process.execPath, path, ...args];
  const idle = once(process, "beforeExit");
  try {
    await Promise.race([import(pathToFileURL(path).href), idle]);
  } catch (error) {
    console.error(printable(inspect(error)));
    return 1;
  }
  await idle;
  return Number(process.exitCode ?? 0);
}

export interface Invocation {
  readonly packageName: string;
  readonly executable: string | undefined;
  readonly args: readonly string[];
  /** Words to put before the command, such as a debugger's. The executable then runs in a child process. */
  readonly prefix: string | undefined;
}

/** Returns the executable's exit code. */
export async function runProgram({ packageName, executable, args, prefix }: Invocation): Promise<number> {
  try {
    const { origin, path, command } = findProgram(packageName, executable);
    if (prefix === undefined) {
      // The command of one of Bogie's own ends in its package and name. For a stand-in, that is another package.
      const own = origin === "bogie" ? findOwnExecutable(command.at(-2), command.at(-1)) : undefined;
      if (own) return await runOwnExecutable(own, args);
      if (origin === "user" && isScript(path)) return await runScript(path, args);
    }
    return await runInForeground(
      [...splitWords([prefix ?? ""]), ...command, ...args],
      middlewareDefault(process.env),
    );
  } catch (error) {
    warn(messageOf(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
