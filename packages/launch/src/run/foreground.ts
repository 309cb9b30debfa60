import { spawn } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { startGuard } from "@bogie/process/guard";
import { delegateReadySignal } from "@bogie/process/ready";
import type { Environment } from "../description.ts";

const GRACE_MS = 7500;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a program on our own streams, passes signals on, and gives its exit code. It cannot outlive us. */
export function runInForeground(
  [command = "", ...args]: readonly string[],
  env: Environment,
): Promise<number> {
  // Only our process group may read the terminal. Without one, a group of its own gets each signal just once.
  const sharesTerminal = isatty(0);
  const passOn = (signal: NodeJS.Signals): void => {
    // The terminal has given Ctrl-C to the child already, and a second would cut its clean-up short.
    if (pid === undefined || (sharesTerminal && signal === "SIGINT")) return;
    try {
      process.kill(sharesTerminal ? pid : -pid, signal);
    } catch {
      // It has just ended.
    }
  };
  // Before the child exists, or an early signal would end us instead. Handlers run only after this function.
  for (const signal of SIGNALS) process.on(signal, passOn);
  const guard = startGuard(GRACE_MS);
  const child = spawn(command, args, {
    stdio: "inherit",
    env: { ...process.env, ...delegateReadySignal(), ...env },
    detached: !sharesTerminal,
  });
  const { pid } = child;
  if (pid !== undefined) guard[sharesTerminal ? "watchAlone" : "watch"](pid);
  return new Promise<number>((resolve, reject) => {
    child.once("error", reject);
    child.once("exit", (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  }).finally(() => {
    guard.release();
    for (const signal of SIGNALS) process.off(signal, passOn);
  });
}
