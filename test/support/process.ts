import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Child, type ChildOptions, describeExit, type Exit, startChild } from "@bogie/process";
import { cleanUpLater } from "./cleanup.ts";
import { waitFor } from "./wait.ts";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const BOGIE_BIN = join(REPOSITORY, "dist", "bin.js");

type Environment = ChildOptions["env"];
type Options = Pick<ChildOptions, "env" | "cwd" | "stdin">;

export interface TestProcess extends Child {
  readonly pid: number;
  /** Both streams, in order of arrival. */
  readonly lines: readonly string[];
  readonly output: string;
  readonly stdout: string;
  readonly stderr: string;
  /** Waits for a matching line, which may already have been printed. Fails, with the output, if the process exits first. */
  waitForLine(pattern: RegExp | string, timeoutMs?: number): Promise<string>;
  /** Waits for the process to exit. The code is null if a signal ended it. */
  exitCode(): Promise<number | null>;
}

/** Starts a program with its output captured. It is stopped after the test, and cannot outlive the test run. */
export function startProcess(
  command: string,
  args: readonly string[] = [],
  options: Options = {},
): TestProcess {
  const lines: string[] = [];
  const text = { stdout: "", stderr: "" };
  const child = startChild({
    ...options,
    command,
    args,
    onLine(line, stream) {
      lines.push(line);
      text[stream] += `${line}\n`;
    },
  });
  cleanUpLater(child.stop);
  if (child.pid === undefined) throw new Error(`${command} could not be started`);
  let exit: Exit | undefined;
  void child.exited.then((result) => {
    exit = result;
  });

  return {
    ...child,
    pid: child.pid,
    lines,
    get output() {
      return lines.join("\n");
    },
    get stdout() {
      return text.stdout;
    },
    get stderr() {
      return text.stderr;
    },
    waitForLine(pattern, timeoutMs) {
      const what = () =>
        `${pattern} from ${[command, ...args].join(" ")}, which printed:\n${lines.join("\n")}`;
      const matches = (line: string) =>
        typeof pattern === "string" ? line.includes(pattern) : pattern.test(line);
      return waitFor(
        () => {
          const line = lines.find(matches);
          if (!line && exit) throw new Error(`The process ${describeExit(exit)} before ${what()}`);
          return line;
        },
        { timeoutMs, what },
      );
    },
    exitCode: async () => (await child.exited).code,
  };
}

/** Starts the built `bogie` command. Give it `{ BOGIE_ROUTER: router.url }` if it joins a graph. */
export function startBogie(
  args: readonly string[],
  env: Environment = {},
  options: Options = {},
): TestProcess {
  if (!existsSync(BOGIE_BIN)) throw new Error("Bogie is not built. Run `npm run setup`.");
  return startProcess(process.execPath, [BOGIE_BIN, ...args], { ...options, env });
}

function processTable() {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" });
  return table
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

/** Whether the process is still running. A zombie (exited, but not yet reaped) counts as not running. */
export function isRunning(pid: number): boolean {
  return processTable().some((row) => row.pid === pid);
}

/** The ids of all running descendants of `pid`. Get them before stopping it, to check later that none is left. */
export function descendantsOf(pid: number, table = processTable()): number[] {
  return table
    .filter((row) => row.parent === pid)
    .flatMap((row) => [row.pid, ...descendantsOf(row.pid, table)]);
}
