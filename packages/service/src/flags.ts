import { type ParseArgsConfig, parseArgs } from "node:util";
import { toError, UsageError } from "./errors.ts";

type Flags = NonNullable<ParseArgsConfig["options"]>;

/** The values of `flags` in `args`. Anything else there throws a `UsageError`. */
export function parseFlags<const F extends Flags>(
  args: readonly string[],
  flags: F,
): ReturnType<typeof parseArgs<{ args: string[]; options: F }>>["values"] {
  try {
    return parseArgs({ args: [...args], options: flags }).values;
  } catch (error) {
    const [reason] = toError(error).message.split(/\.\s/);
    const known = Object.keys(flags).map((flag) => `--${flag}`);
    throw new UsageError(`${reason}. The options are ${known.join(", ")}.`);
  }
}

/** A TCP port from 1 to 65535. `source` names the flag or variable in the error. */
export function parsePort(text: string, source: string): number {
  const port = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  if (port >= 1 && port <= 65_535) return port;
  throw new UsageError(`${source} needs a port from 1 to 65535, not ${JSON.stringify(text)}.`);
}
