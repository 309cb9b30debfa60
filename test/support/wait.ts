import { setTimeout as sleep } from "node:timers/promises";

type Falsy = false | 0 | "" | null | undefined;

export interface WaitOptions {
  /** Default 15,000 ms: long, since it is only ever reached by a failing test. */
  timeoutMs?: number;
  intervalMs?: number;
  /** Names the condition in the error. Default: its source text. */
  what?: string | (() => string);
}

/** Polls until `condition` gives a truthy value, and returns that. An error that it throws ends the wait. */
export async function waitFor<T>(
  condition: () => T | Falsy | Promise<T | Falsy>,
  { timeoutMs = 15_000, intervalMs = 10, what = String(condition) }: WaitOptions = {},
): Promise<T> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) {
      throw new Error(`Waited ${timeoutMs} ms in vain for ${typeof what === "string" ? what : what()}`);
    }
    await sleep(intervalMs);
  }
}
