import { spawn } from "node:child_process";
import type { Writable } from "node:stream";
import { startGuard } from "./guard.ts";
import { forEachLine } from "./lines.ts";

export interface ChildOptions {
  readonly command: string;
  readonly args?: readonly string[] | undefined;
  /** Overrides variables of this process's environment. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly cwd?: string | undefined;
  /** Default "ignore". */
  readonly stdin?: "ignore" | "pipe" | undefined;
  /** From SIGINT to SIGTERM. Default 7500 ms. */
  readonly graceMs?: number | undefined;
  /** From SIGTERM to SIGKILL. Default: as `graceMs`. */
  readonly killAfterMs?: number | undefined;
  /** Called when SIGINT was not enough, and a stronger signal has been sent. */
  readonly onEscalate?: ((signal: "SIGTERM" | "SIGKILL") => void) | undefined;
  /** Takes the output in pieces as it arrives. `onLine` gets it too. */
  readonly onText?: ((text: string, stream: "stdout" | "stderr") => void) | undefined;
  readonly onLine?: ((line: string, stream: "stdout" | "stderr") => void) | undefined;
}

export interface Exit {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Set when the program could not be started at all. */
  readonly error?: Error;
}

export interface Child {
  /** Undefined when the program could not be started. */
  readonly pid: number | undefined;
  readonly stdin: Writable | null;
  /** Resolves once the child has ended and its output has been read. Never rejects. */
  readonly exited: Promise<Exit>;
  /** Signals only the child, not its process group. Does nothing once the child has exited. */
  signal(signal: NodeJS.Signals): void;
  /** Sends SIGINT, then SIGTERM, then SIGKILL to the child and what it started, as far as needed. */
  stop(): Promise<Exit>;
}

const HAS_PROCESS_GROUPS = process.platform !== "win32";
/** How long output is still read after the exit. A descendant in another process group may never close the pipes. */
const DRAIN_MS = 1000;
/** SIGKILL comes after twice this time, which must exceed the 12 s that a drive service may take to brake and exit. */
const GRACE_MS = 7500;

/** Starts a program that cannot outlive this process. It has its own process group, so Ctrl-C reaches only this process. */
export function startChild(options: ChildOptions): Child {
  const graceMs = options.graceMs ?? GRACE_MS;
  const killAfterMs = options.killAfterMs ?? graceMs;
  const guard = startGuard(graceMs, killAfterMs);
  let child: ReturnType<typeof spawn>;
  try {
    child = spawn(options.command, options.args ?? [], {
      cwd: options.cwd,
      env: { ...process.env, ...options.env },
      stdio: [options.stdin ?? "ignore", "pipe", "pipe"],
      detached: HAS_PROCESS_GROUPS,
    });
  } catch (error) {
    guard.release();
    throw error;
  }
  const { pid } = child;
  if (pid !== undefined) guard.watch(pid);
  child.stdin?.on("error", () => {}); // A write fails if the child has gone, which `exited` reports.
  for (const name of ["stdout", "stderr"] as const) {
    const stream = child[name];
    if (stream) forEachLine(stream, (line) => options.onLine?.(line, name));
    if (options.onText) stream?.on("data", (text: string) => options.onText?.(text, name));
  }

  let running = pid !== undefined;
  let leftDescendants = false;
  const signalGroup = (signal: NodeJS.Signals): boolean => {
    if (!running || pid === undefined) return false;
    try {
      return process.kill(HAS_PROCESS_GROUPS ? -pid : pid, signal);
    } catch {
      return false; // The group is already empty.
    }
  };

  const exited = new Promise<Exit>((resolve) => {
    let drain: NodeJS.Timeout | undefined;
    child.on("error", (error) => {
      if (pid === undefined) resolve({ code: null, signal: null, error });
    });
    child.once("exit", () => {
      // The signal succeeds only if the group still has members, which the child started and left running.
      if (HAS_PROCESS_GROUPS) leftDescendants = signalGroup("SIGTERM");
      running = false;
      drain = setTimeout(() => {
        child.stdout?.destroy();
        child.stderr?.destroy();
      }, DRAIN_MS);
    });
    child.once("close", (code, signal) => {
      clearTimeout(drain);
      resolve({ code, signal });
    });
  }).finally(() => {
    if (leftDescendants) guard.trigger();
    else guard.release();
  });

  const stopGroup = (): Promise<Exit> => {
    signalGroup("SIGINT");
    if (HAS_PROCESS_GROUPS) signalGroup("SIGCONT"); // A stopped process handles SIGINT only once it runs again.
    const escalateTo = (signal: "SIGTERM" | "SIGKILL"): void => {
      if (signalGroup(signal)) options.onEscalate?.(signal);
    };
    const timers = [
      setTimeout(() => escalateTo("SIGTERM"), graceMs),
      setTimeout(() => escalateTo("SIGKILL"), graceMs + killAfterMs),
    ];
    return exited.finally(() => timers.forEach(clearTimeout));
  };
  let stopping: Promise<Exit> | undefined;

  return {
    pid,
    stdin: child.stdin,
    exited,
    signal(signal) {
      child.kill(signal);
    },
    stop() {
      stopping ??= stopGroup();
      return stopping;
    },
  };
}

/** Completes a sentence that starts with the program's name. */
export function describeExit(exit: Exit): string {
  if (exit.error) return `could not be started (${exit.error.message})`;
  return exit.signal ? `was ended by ${exit.signal}` : `exited with code ${exit.code}`;
}
