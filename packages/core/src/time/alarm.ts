// This file must import nothing heavy: the worker process of the rover's firmware node needs an alarm to brake the
// motors before it loads the runtime.
import type { Handle } from "@bogie/transport";
import { REAL_TIME, type Timeline } from "./time-source.ts";

const NEVER = Number.POSITIVE_INFINITY;
/** `setTimeout` may fire up to 1 ms early, and must then be set again. Aiming a little late makes that rarer. */
const REAL_TIMER_MARGIN_MS = 0.5;

/**
 * Calls back once, at a chosen time of the steady clock. It suits a timeout, or a control step that says when it
 * next needs to run. `Node.createAlarm` makes one that follows a test's clock and ends with its node.
 *
 * Unlike a node's `Timer`, it does not catch what its callback throws, because a watchdog must not fail quietly.
 */
export class Alarm {
  readonly #callback: () => void;
  readonly #timeline: Timeline;
  readonly #marginMs: number;
  readonly #onDestroy: () => void;
  #deadlineMs = NEVER;
  #scheduledCall: Handle | undefined;
  #destroyed = false;

  /**
   * Given only a callback, the alarm takes times of `performance.now()`. The other arguments are for
   * `Node.createAlarm`, whose alarms take times of `steadyNowMs`.
   */
  constructor(callback: () => void, timeline: Timeline = REAL_TIME, onDestroy: () => void = () => {}) {
    this.#callback = callback;
    this.#timeline = timeline;
    this.#marginMs = timeline === REAL_TIME ? REAL_TIMER_MARGIN_MS : 0;
    this.#onDestroy = onDestroy;
  }

  /**
   * Replaces the time that was set before. `Infinity` means never. The callback never runs early, and a time that
   * has passed runs it as soon as possible, but not before this call has returned.
   */
  set(deadlineMs: number): void {
    if (this.#destroyed || deadlineMs === this.#deadlineMs) return;
    this.#scheduledCall?.close();
    this.#scheduledCall = undefined;
    this.#deadlineMs = deadlineMs;
    if (deadlineMs === NEVER) return;
    this.#scheduledCall = this.#timeline.at(deadlineMs + this.#marginMs, this.#fire);
  }

  /** Stops it until the next `set`. */
  cancel(): void {
    this.set(NEVER);
  }

  /** Stops it for good. */
  destroy(): void {
    this.cancel();
    this.#destroyed = true;
    this.#onDestroy();
  }

  readonly #fire = (): void => {
    this.#deadlineMs = NEVER;
    this.#scheduledCall = undefined;
    this.#callback();
  };
}
