import { bogieCommand } from "@bogie/process/installation";
import { accepts, freePort } from "@bogie/process/ports";
import type { Step } from "../plan/types.ts";

export const DEFAULT_ROUTER = "ws://127.0.0.1:10080";
/** Where stock nodes look for a router. */
export const ZENOH_PORT = 7447;
const DEFAULT_WS_PORT = 80;
const STOP_TIMEOUT_MS = 5000;

export const isLoopbackUrl = (url: string): boolean =>
  URL.canParse(url) && /^(localhost|127(\.\d+){3})$/.test(new URL(url).hostname);

/** Whether something listens at `url`. False, without trying, for an address that is not on loopback. */
export async function answersOnLoopback(url: string): Promise<boolean> {
  if (!isLoopbackUrl(url)) return false;
  const { hostname, port } = new URL(url);
  return accepts(hostname, Number(port || DEFAULT_WS_PORT));
}

/** Zenoh's own port if the router is at its usual address and that port is free, and else any free one. */
export async function zenohPortFor(url: string): Promise<number> {
  if (url !== DEFAULT_ROUTER) return freePort();
  const isTaken = await accepts("127.0.0.1", ZENOH_PORT);
  return isTaken ? freePort() : ZENOH_PORT;
}

/** `bogie router`, as a step. `onExit` says whether it is restarted when it exits, or shuts the launch down. */
export function routerStep(url: string, args: readonly string[], onExit: "respawn" | "shutdown"): Step {
  return {
    kind: "process",
    name: "router",
    command: bogieCommand("router", ...args),
    prefix: [],
    env: { BOGIE_ROUTER: url },
    cwd: undefined,
    shown: ["stdout", "stderr"],
    respawn: onExit === "respawn" ? { delayMs: 0, maxRetries: Infinity } : undefined,
    required: onExit === "shutdown",
    ready: "signal",
    // The router may have to be built first, which takes minutes.
    readyTimeoutMs: Infinity,
    sigtermTimeoutMs: STOP_TIMEOUT_MS,
    sigkillTimeoutMs: STOP_TIMEOUT_MS,
    node: undefined,
    undecided: [],
  };
}
