// The firmware's worker needs an alarm before it loads the runtime, so this file must import nothing heavy.
import type { Handle } from "@bogie/transport";
import { REAL_TIME, type Timeline } from "./time-source.ts";

const NEVER = Number.POSITIVE_INFINITY;
/** Node counts whole milliseconds and may fire up to one early, which would cost a second wake-up. */
const REAL_TIMER_MARGIN_MS = 0.5;

/**
 * Calls back once, at a chosen time of the steady clock. It suits a timeout, or a control step that says when it
 * next needs to run. `Node.createAlarm` makes one that follows a test's clock and ends with its node.
 *
 * Unlike a timer, it does not catch what its callback throws, because a watchdog must not fail quietly.
 */
export class Alarm {
  readonly #callback: () => void;
  readonly #timeline: Timeline;
  readonly #marginMs: number;
  readonly #onDestroy: () => void;
  #deadlineMs = NEVER;
  #waiting: Handle | undefined;
  #destroyed = false;

  /** Outside a node, times are those of `performance.now()`. The other arguments are for `Node.createAlarm`. */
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
    this.#waiting?.close();
    this.#waiting = undefined;
    this.#deadlineMs = deadlineMs;
    if (deadlineMs === NEVER) return;
    this.#waiting = this.#timeline.at(deadlineMs + this.#marginMs, this.#fire);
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
    this.#waiting = undefined;
    this.#callback();
  };
}
