import type { Handle } from "@bogie/transport";
import type { Scope } from "@bogie/util/scope";
import type { TimeSource } from "../time/time-source.ts";
import { startWait, type WaitOptions } from "./wait.ts";

/** Something that can be waited for without polling. */
export interface Condition<Found> {
  /** Completes "waiting for …" in an error. */
  readonly what: string;
  /** Returns the result, or `false` or `undefined` while there is none. If it throws, the wait fails. */
  check(): Found | false | undefined;
  /** Calls `listener` whenever `check` may have a new answer. */
  onChange(listener: () => void): Handle;
}

/** Checks at once, and then once after each burst of changes. The wait also ends when its owner is destroyed. */
export function waitForCondition<Found>(
  owner: { readonly scope: Scope; readonly time: TimeSource },
  condition: Condition<Found>,
  options: WaitOptions,
): Promise<Found> {
  return startWait(owner, condition.what, options, ({ scope, resolve, reject }) => {
    let scheduled = false;
    const evaluate = (): void => {
      scheduled = false;
      if (scope.closed) return;
      try {
        const found = condition.check();
        if (found) resolve(found);
      } catch (error) {
        reject(error);
      }
    };
    scope.own(
      condition.onChange(() => {
        if (!scheduled) owner.time.defer(evaluate);
        scheduled = true;
      }),
    );
    evaluate();
  });
}
