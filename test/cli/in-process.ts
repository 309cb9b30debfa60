import { PassThrough } from "node:stream";
import { COMMANDS } from "../../apps/cli/src/commands.ts";
import { runOnHost } from "../../packages/service/src/command/verb.ts";
import { cleanUpLater, waitFor } from "../support/index.ts";

export interface Outcome {
  /** Undefined if a stop cut the command short. */
  readonly code: number | undefined;
  readonly out: string;
  readonly err: string;
}

export interface Options {
  readonly env?: Record<string, string>;
  readonly stdin?: string | Uint8Array;
  readonly terminal?: boolean;
}

/** Splits a command line at spaces, except inside single quotes. */
export const wordsOf = (line: string): string[] =>
  Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);

/** Starts a `bogie` command in the test's own process, which saves a start of Node for each of the many cases. */
export function startVerb(
  { url }: { readonly url: string },
  line: string | readonly string[],
  options: Options = {},
) {
  const [name, ...args] = typeof line === "string" ? wordsOf(line) : line;
  const text = { out: "", err: "" };
  const capture = (stream: "out" | "err") =>
    new PassThrough({ encoding: "utf8" }).on("data", (chunk) => {
      text[stream] += chunk;
    });
  const stopper = new AbortController();
  const host = {
    stdin: new PassThrough().end(options.stdin),
    stdout: Object.assign(capture("out"), { isTTY: options.terminal }),
    stderr: capture("err"),
    env: { BOGIE_ROUTER: url, ...options.env },
    signal: stopper.signal,
  };
  const ended: Promise<Outcome> = (async () => {
    const { command } = await COMMANDS.find((each) => each.name === name).load();
    const code = await runOnHost(host, `bogie ${name}`, command, args);
    await new Promise(setImmediate);
    return { code, ...text };
  })();
  const stop = () => {
    stopper.abort();
    return ended;
  };
  cleanUpLater(stop);
  const printed = (part: string) =>
    waitFor(() => (text.out + text.err).includes(part), { what: () => `${part} in ${JSON.stringify(text)}` });
  return { ended, stop, printed, host };
}

export const runVerb = (...args: Parameters<typeof startVerb>): Promise<Outcome> => startVerb(...args).ended;
