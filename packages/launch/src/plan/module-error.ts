import { pathToFileURL } from "node:url";
import { messageOf } from "@bogie/util/errors";
import { LaunchError } from "../errors.ts";

/** Wraps an error that a launch file's own code threw, and finds its line in the stack trace. */
export function errorInModule(error: unknown, file: string): LaunchError {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const [, afterFileName = ""] = stack.split(`${pathToFileURL(file).href}:`);
  const line = /^\d+/.exec(afterFileName)?.[0];
  return new LaunchError(messageOf(error), line ? `${file}:${line}` : file);
}
