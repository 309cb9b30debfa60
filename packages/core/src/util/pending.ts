import { Scope } from "@bogie/util/scope";
import { DestroyedError, InvalidArgumentError, TimeoutError } from "../errors.ts";
import type { Timeline } from "../time/time-source.ts";
import { checkDuration } from "./options.ts";

export interface WaitOptions {
  /** Measured on the steady clock, so a paused simulation cannot make it endless. */
  readonly timeoutMs?: number | undefined;
  /** Ends the wait with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** Waits take further options of their own, so only the slips that would leave one without its limit are caught. */
export function checkWaitOptions(options: WaitOptions): void {
  const isMisspelt = (name: string): boolean => name !== "timeoutMs" && /^time_?out/i.test(name);
  if (typeof options !== "object" || Object.keys(options).some(isMisspelt)) {
    throw new InvalidArgumentError(`give a time limit as { timeoutMs }, not as ${JSON.stringify(options)}`);
  }
}

export interface Pending<Result> {
  /** Closed as soon as there is an outcome. */
  readonly scope: Scope;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * A promise that also ends on a timeout (none by default), on an abort, and when its owner is destroyed.
 * `what` completes "waiting for …".
 */
export function pending<Result>(
  owner: { readonly scope: Scope; readonly time: Timeline },
  what: string,
  options: WaitOptions,
  start: (pending: Pending<Result>) => void,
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
    scope.onClose(() => settled || fail(new DestroyedError(`destroyed while waiting for ${what}`)));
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
