import { spawn } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { startGuard } from "@bogie/process/guard";
import { delegateReadySignal } from "@bogie/process/ready";
import type { Environment } from "../description.ts";

const GRACE_MS = 7500;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** As in a shell, a program that a signal ended has the exit code 128 plus the signal's number. */
function exitCodeFor(signal: NodeJS.Signals | null): number {
  return 128 + (signal ? constants.signals[signal] : 0);
}

/**
 * Runs a program on this process's streams, forwards signals to it, and gives its exit code.
 * The program cannot outlive this process.
 */
export function runInForeground(
  [command = "", ...args]: readonly string[],
  env: Environment,
): Promise<number> {
  // Only the foreground process group may read the terminal, so on a terminal the child stays in ours.
  // Otherwise it gets its own group, so that a signal sent to ours does not reach it twice.
  const sharesTerminal = isatty(0);
  const forward = (signal: NodeJS.Signals): void => {
    // The terminal has given Ctrl-C to the child already, and a second would cut its clean-up short.
    if (pid === undefined || (sharesTerminal && signal === "SIGINT")) return;
    try {
      process.kill(sharesTerminal ? pid : -pid, signal);
    } catch {
      // It has just ended.
    }
  };
  // Installed before the child is started, or an early signal would kill this process and not the child.
  // `pid` is set by the time that a handler can run.
  for (const signal of SIGNALS) process.on(signal, forward);
  const guard = startGuard(GRACE_MS);
  const child = spawn(command, args, {
    stdio: "inherit",
    env: { ...process.env, ...delegateReadySignal(), ...env },
    detached: !sharesTerminal,
  });
  const { pid } = child;
  if (pid !== undefined) {
    if (sharesTerminal) guard.watchProcess(pid);
    else guard.watch(pid);
  }
  return new Promise<number>((resolve, reject) => {
    child.once("error", reject);
    child.once("exit", (code, signal) => resolve(code ?? exitCodeFor(signal)));
  }).finally(() => {
    guard.release();
    for (const signal of SIGNALS) process.off(signal, forward);
  });
}
