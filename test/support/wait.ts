import { setTimeout as sleep } from "node:timers/promises";

type Falsy = false | 0 | "" | null | undefined;

export interface WaitOptions {
  /** Default 15,000 ms. It can be generous, because only a failing test waits that long. */
  timeoutMs?: number;
  intervalMs?: number;
  /** Names the condition in the error. Default: its source text. */
  what?: string | (() => string);
}

/** Polls until `condition` returns a truthy value, and returns that value. If `condition` throws, so does this. */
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
