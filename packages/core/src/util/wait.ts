// The timeout, abort and destruction rules that every wait in core shares.
import { Scope } from "@bogie/util/scope";
import { DestroyedError, InvalidArgumentError, TimeoutError } from "../errors.ts";
import type { Timeline } from "../time/time-source.ts";
import { checkDuration } from "./options.ts";

/** Limits on a wait. */
export interface WaitOptions {
  /**
   * Rejects with a `TimeoutError` after this long. It uses the steady clock, so it also runs while a simulation is
   * paused.
   */
  readonly timeoutMs?: number | undefined;
  /** Aborting it rejects the wait with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Catches a bare number or a misspelt `timeoutMs`, which would leave the wait without a limit. Other unknown names
 * pass, because some waits take options of their own.
 */
export function checkWaitOptions(options: WaitOptions): void {
  const isMisspelt = (name: string): boolean => name !== "timeoutMs" && /^time_?out/i.test(name);
  if (typeof options !== "object" || Object.keys(options).some(isMisspelt)) {
    throw new InvalidArgumentError(`give a time limit as { timeoutMs }, not as ${JSON.stringify(options)}`);
  }
}

export interface WaitControls<Result> {
  /** Owns what the wait has opened. It closes as soon as the wait ends. */
  readonly scope: Scope;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Like `new Promise(start)`, but it also rejects on a timeout (none by default), on an abort, and when `owner` is
 * destroyed. `what` completes "waiting for …" in errors.
 */
export function startWait<Result>(
  owner: { readonly scope: Scope; readonly time: Timeline },
  what: string,
  options: WaitOptions,
  start: (controls: WaitControls<Result>) => void,
): Promise<Result> {
  return new Promise((fulfil, fail) => {
    checkWaitOptions(options);
    const { timeoutMs = Number.POSITIVE_INFINITY, signal } = options;
    checkDuration("timeoutMs", timeoutMs);
    signal?.throwIfAborted();
    const scope = new Scope(owner.scope);
    let settled = false;
    const settle = (): void => {
      settled = true;
      scope.close();
    };
    const resolve = (result: Result): void => {
      fulfil(result);
      settle();
    };
    const reject = (error: unknown): void => {
      fail(error);
      settle();
    };
    scope.onClose(() => {
      if (!settled) fail(new DestroyedError(`destroyed while waiting for ${what}`));
    });
    if (scope.closed) return;
    const expire = (): void =>
      reject(new TimeoutError(`timed out after ${timeoutMs} ms waiting for ${what}`));
    scope.own(owner.time.at(owner.time.nowMs() + timeoutMs, expire));
    if (signal) {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener("abort", abort);
      scope.onClose(() => signal.removeEventListener("abort", abort));
    }
    try {
      start({ scope, resolve, reject });
    } catch (error) {
      reject(error);
    }
  });
}
