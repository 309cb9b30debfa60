import { fileURLToPath } from "node:url";
import { startProcess, type TestProcess } from "../support/index.ts";

export interface Remote {
  readonly process: TestProcess;
  /** Runs the script's method of this name, and returns its result. */
  ask<Result = unknown>(method: string, keywords?: object): Promise<Result>;
}

/** Starts a Python script that takes commands through remote.py, so that one process serves many tests. */
export function startRemote(
  python: string,
  script: URL,
  args: readonly string[] = [],
  env: Record<string, string | undefined> = {},
): Remote {
  const folders = [fileURLToPath(new URL(".", import.meta.url)), env.PYTHONPATH ?? process.env.PYTHONPATH];
  const child = startProcess(python, [fileURLToPath(script), ...args], {
    stdin: "pipe",
    env: { ...env, PYTHONPATH: folders.filter(Boolean).join(":") },
  });
  let count = 0;
  return {
    process: child,
    async ask(method, keywords = {}) {
      const number = ++count;
      child.stdin?.write(`${JSON.stringify([number, method, keywords])}\n`);
      await child.waitForLine(`answered ${number}.`, 60_000);
      const prefix = `answer ${number} `;
      const pieces = child.lines.filter((line) => line.startsWith(prefix));
      return JSON.parse(pieces.map((line) => line.slice(prefix.length, -1)).join(""));
    },
  };
}
