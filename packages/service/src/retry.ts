import * as Effect from "effect/Effect";
import * as Schedule from "effect/Schedule";

export interface RetryOptions {
  /** The pause after each failure. */
  readonly delayMs: number;
  /** How often to try in all. Default: no limit. */
  readonly maxAttempts?: number;
  /** An attempt that fails this long after the first one began is the last. Default: no limit. */
  readonly timeoutMs?: number;
  /** Ends the attempts with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Calls `attempt` until it succeeds. When the attempts run out, it throws what the last one threw. */
export async function retry<Result>(
  attempt: () => Result | PromiseLike<Result>,
  { delayMs, maxAttempts, timeoutMs = Number.POSITIVE_INFINITY, signal }: RetryOptions,
): Promise<Result> {
  signal?.throwIfAborted();
  // A schedule's own time limit would count from the first failure, which may itself have taken long.
  const giveUpAt = performance.now() + timeoutMs;
  const policy = {
    schedule: Schedule.spaced(delayMs),
    times: maxAttempts === undefined ? undefined : maxAttempts - 1,
    while: () => performance.now() < giveUpAt,
  };
  const once = Effect.tryPromise({ try: async () => attempt(), catch: (error) => error });
  try {
    return await Effect.runPromise(Effect.retry(once, policy), { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  }
}
