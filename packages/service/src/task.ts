import * as Effect from "effect/Effect";
import { acquire, attempt } from "./attempt.ts";
import { type RunOptions, runCommand } from "./run.ts";

/**
 * `runCommand` for plain code. A stop aborts `signal` and waits for `work`, which gives the exit code, or
 * undefined if the stop cut it short.
 */
export async function runTask(
  name: string,
  work: (signal: AbortSignal) => Promise<number | undefined>,
  options?: RunOptions,
): Promise<number> {
  const stopper = new AbortController();
  let outcome: number | undefined;
  const started = acquire(
    () => ({ running: work(stopper.signal) }),
    async ({ running }) => {
      stopper.abort();
      outcome = await running.catch(() => 1);
    },
  );
  const code = await runCommand(
    name,
    Effect.flatMap(started, ({ running }) => attempt(() => running)),
    options,
  );
  return code === 1 ? code : (outcome ?? code);
}
