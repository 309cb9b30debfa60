import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 20;

/** Waits for a condition. Returns false if the time runs out, and throws the signal's reason if that aborts. */
export async function waitUntil(
  isMet: () => boolean,
  signal?: AbortSignal,
  timeoutMs: number = Number.POSITIVE_INFINITY,
): Promise<boolean> {
  const deadline = performance.now() + timeoutMs;
  while (true) {
    signal?.throwIfAborted();
    if (isMet()) return true;
    if (performance.now() >= deadline) return false;
    await sleep(POLL_MS);
  }
}

/** Sleeps. Unlike Node's sleep, it throws the signal's own reason, which says why the check was aborted. */
export async function pause(durationMs: number, signal: AbortSignal): Promise<void> {
  await waitUntil(() => false, signal, durationMs);
}
