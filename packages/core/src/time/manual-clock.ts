import type { Handle } from "@bogie/transport";
import { checkDuration } from "../util/options.ts";
import { DeadlineQueue } from "./deadline-queue.ts";
import { REAL_TIME, type TimeSource } from "./time-source.ts";

/** Time for unit tests, given as `init({ clock })`. It stands still until `advance` is called. */
export class ManualClock implements TimeSource {
  readonly #alarms = new DeadlineQueue();
  readonly #startNs: bigint;
  #nowMs = 0;
  #deferred = 0;

  /** `startNs` is the system time at the start. Default: 1,700,000,000 s after the Unix epoch. */
  constructor(startNs: bigint = 1_700_000_000_000_000_000n) {
    this.#startNs = startNs;
  }

  nowMs(): number {
    return this.#nowMs;
  }

  systemNs(): bigint {
    return this.#startNs + BigInt(Math.round(this.#nowMs * 1e6));
  }

  at(deadlineMs: number, callback: () => void): Handle {
    return this.#alarms.add(deadlineMs, callback);
  }

  defer(callback: () => void): void {
    this.#deferred++;
    REAL_TIME.defer(() => {
      this.#deferred--;
      callback();
    });
  }

  /** Resolves once every message under way on an in-memory router has been delivered. */
  async settle(): Promise<void> {
    do await new Promise<void>((resolve) => REAL_TIME.defer(resolve));
    while (this.#deferred > 0);
  }

  /**
   * Moves time forward. Each timer that falls due fires at its own time, and its messages are delivered before the
   * next.
   */
  async advance(milliseconds: number): Promise<void> {
    checkDuration("the time to advance by", milliseconds);
    const targetMs = this.#nowMs + milliseconds;
    await this.settle();
    for (let alarm = this.#alarms.takeDue(targetMs); alarm; alarm = this.#alarms.takeDue(targetMs)) {
      this.#nowMs = Math.max(this.#nowMs, alarm.deadlineMs);
      alarm.callback();
      await this.settle();
    }
    this.#nowMs = targetMs;
  }
}
