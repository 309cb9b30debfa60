import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { toError } from "./errors.ts";

/** Runs plain code, whose errors become failures that are printed as one message. `signal` aborts on a stop. */
export function attempt<A>(work: (signal: AbortSignal) => A | PromiseLike<A>): Effect.Effect<A, Error> {
  return Effect.tryPromise({ try: async (signal) => work(signal), catch: toError });
}

/** Opens a resource, and closes it when the app stops. A stop waits for `open`, so that must not block. */
export function acquire<A>(
  open: () => A | PromiseLike<A>,
  close: (resource: A) => unknown,
): Effect.Effect<A, Error, Scope> {
  return Effect.acquireRelease(attempt(open), (resource) => Effect.promise(async () => close(resource)));
}
