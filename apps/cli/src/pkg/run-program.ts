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
import { toError, UsageError } from "@bogie/service/errors";
import { printable } from "@bogie/util/printable";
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

/** As `node path args` would, in this same process: it ends when nothing is left to wait for. */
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

/** Runs an executable of any package. `runOwn` takes Bogie's own, by the words that follow `bogie run`. */
export async function runProgram(
  [packageName = "", name, ...args]: readonly string[],
  prefix: string | undefined,
  runOwn: (words: readonly string[]) => Promise<number>,
): Promise<number> {
  try {
    const { origin, path, command } = findProgram(packageName, name);
    if (prefix === undefined && origin === "bogie") return await runOwn([...command.slice(-2), ...args]);
    if (prefix === undefined && origin === "user" && isScript(path)) return await runScript(path, args);
    return await runInForeground(
      [...splitWords([prefix ?? ""]), ...command, ...args],
      middlewareDefault(process.env),
    );
  } catch (error) {
    warn(toError(error).message);
    return error instanceof UsageError ? 2 : 1;
  }
}
