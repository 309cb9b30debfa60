import * as Effect from "effect/Effect";
import * as Schedule from "effect/Schedule";

export interface RetryOptions {
  /** The pause after each failure. */
  readonly delayMs: number;
  /** How often to try in all. Default: no limit. */
  readonly maxAttempts?: number;
  /** No further attempt is scheduled once this has passed. Default: no limit. */
  readonly timeoutMs?: number;
  /** Ends the attempts with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Calls `attempt` until it succeeds. When the attempts run out, it throws what the last one threw. */
export async function retry<Result>(
  attempt: () => Result | PromiseLike<Result>,
  { delayMs, maxAttempts, timeoutMs, signal }: RetryOptions,
): Promise<Result> {
  signal?.throwIfAborted();
  const schedule = Schedule.spaced(delayMs).pipe(
    Schedule.upTo({ duration: timeoutMs, times: maxAttempts === undefined ? undefined : maxAttempts - 1 }),
  );
  const once = Effect.tryPromise({ try: async () => attempt(), catch: (error) => error });
  try {
    return await Effect.runPromise(Effect.retry(once, schedule), { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  }
}
