import { bogieCommand } from "@bogie/process/installation";
import { accepts, freePort } from "@bogie/process/ports";
import type { Step } from "../plan/types.ts";

export const DEFAULT_ROUTER = "ws://127.0.0.1:10080";
/** Where stock nodes look for a router. */
export const ZENOH_PORT = 7447;

export const isLoopbackUrl = (url: string): boolean =>
  URL.canParse(url) && /^(localhost|127(\.\d+){3})$/.test(new URL(url).hostname);

/** Any other address is not tried. */
export async function answersOnLoopback(url: string): Promise<boolean> {
  if (!isLoopbackUrl(url)) return false;
  const { hostname, port } = new URL(url);
  return accepts(hostname, Number(port || 80));
}

/** Zenoh's own port if the router is at its usual address and that port is free, and else any free one. */
export async function zenohPortFor(url: string): Promise<number> {
  return url === DEFAULT_ROUTER && !(await accepts("127.0.0.1", ZENOH_PORT)) ? ZENOH_PORT : freePort();
}

/** `bogie router`, as a step. With "shutdown" its end ends the launch. */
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
    // It may have to be built first.
    readyTimeoutMs: Infinity,
    sigtermTimeoutMs: 5000,
    sigkillTimeoutMs: 5000,
    node: undefined,
    undecided: [],
  };
}
