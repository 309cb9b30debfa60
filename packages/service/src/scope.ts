import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import * as Exit from "effect/Exit";
import * as Scope from "effect/Scope";

/** What a program, or a part of one, must release when it shuts down. */
export interface Resources {
  /** Aborts when the shutdown begins. */
  readonly signal: AbortSignal;
  /**
   * Runs `hook` at the shutdown, whatever its cause, and awaits it. The hook that was added last runs first, and one
   * that throws does not hold back the others.
   */
  onShutdown(hook: () => unknown): void;
  /** Opens a resource, and closes it at the shutdown. A shutdown that begins while `open` is pending waits for it. */
  acquire<Resource>(
    open: () => Resource | PromiseLike<Resource>,
    close: (resource: Resource) => unknown,
  ): Promise<Resource>;
}

function errorsOf(exit: Exit.Exit<unknown>): unknown[] {
  if (Exit.isSuccess(exit)) return [];
  return exit.cause.reasons.filter(Cause.isDieReason).map(({ defect }) => defect);
}

/** `Resources` on an Effect scope, which keeps the order of the hooks and gathers their failures. */
export class ResourceScope implements Resources {
  readonly #scope = Scope.makeUnsafe("sequential");
  readonly #ending = new AbortController();
  /** Hooks that were added after the shutdown began, as by a `start` that was still under way. Each runs at once. */
  readonly #lateHooks: Promise<Exit.Exit<unknown>>[] = [];
  readonly signal: AbortSignal = this.#ending.signal;

  // Arrow functions, so that a caller can destructure them.
  readonly onShutdown = (hook: () => unknown): void => {
    const finalizer = Effect.promise(async () => hook());
    if (this.signal.aborted) this.#lateHooks.push(Effect.runPromiseExit(finalizer));
    else Effect.runSync(Scope.addFinalizer(this.#scope, finalizer));
  };

  readonly acquire = async <Resource>(
    open: () => Resource | PromiseLike<Resource>,
    close: (resource: Resource) => unknown,
  ): Promise<Resource> => {
    this.signal.throwIfAborted();
    const opening = Promise.resolve(open());
    // A failure to open is the caller's to report, and leaves nothing to close.
    this.onShutdown(() => opening.then(close, () => {}));
    const resource = await opening;
    this.signal.throwIfAborted();
    return resource;
  };

  /** Aborts the signal, and runs the hooks. Resolves to what they threw. */
  async close(): Promise<unknown[]> {
    this.#ending.abort();
    const errors = errorsOf(await Effect.runPromiseExit(Scope.close(this.#scope, Exit.void)));
    // The loop also reaches hooks that are added while it waits.
    for (const lateHook of this.#lateHooks) errors.push(...errorsOf(await lateHook));
    return errors;
  }
}
