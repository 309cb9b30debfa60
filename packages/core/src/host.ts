// Core's only access to the Node.js process, with fallbacks for a browser.
import { ParameterError } from "./errors.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Undefined in a browser. Node's modules are loaded through it and not imported, so that bundlers ignore them. */
const nodeProcess = (): NodeJS.Process | undefined =>
  globalThis.process?.versions?.node === undefined ? undefined : globalThis.process;

export const hostEnvironment = (): Environment => nodeProcess()?.env ?? {};

export const hostArguments = (): readonly string[] => nodeProcess()?.argv.slice(2) ?? [];

export const isTerminal = (stream: "stdout" | "stderr"): boolean => nodeProcess()?.[stream].isTTY === true;

export function writeLine(stream: "stdout" | "stderr", line: string): void {
  // The console, unlike the bare stream, survives a closed pipe.
  if (stream === "stderr" && nodeProcess()) console.error("%s", line);
  else console.log("%s", line);
}

/** Reads at most `limit` + 1 bytes, so that the caller can detect a file that is too large, or endless. */
export async function readHostFile(path: string, limit: number): Promise<Uint8Array> {
  const files = nodeProcess()?.getBuiltinModule("node:fs");
  if (!files) throw new ParameterError("a browser has no files");
  const chunks: Buffer[] = [];
  for await (const chunk of files.createReadStream(path, { end: limit })) chunks.push(chunk);
  return Buffer.concat(chunks);
}
