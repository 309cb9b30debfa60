import type { Handle } from "@bogie/transport";
import type { Timeline } from "../time/time-source.ts";

export interface DeadlineMissedEvent {
  /** Periods that have passed without a message, since the endpoint was created. */
  readonly totalCount: number;
}

/** Reports each period that passes without a message. As in DDS, it starts with the first message. */
export class DeadlineMonitor implements Handle {
  readonly #time: Timeline;
  readonly #periodMs: number;
  readonly #onMissed: (event: DeadlineMissedEvent) => void;
  #dueMs = 0;
  #totalCount = 0;
  #alarm: Handle | undefined;

  constructor(time: Timeline, periodMs: number, onMissed: (event: DeadlineMissedEvent) => void) {
    this.#time = time;
    this.#periodMs = periodMs;
    this.#onMissed = onMissed;
  }

  noteMessage(): void {
    this.#dueMs = this.#time.nowMs() + this.#periodMs;
    // The alarm is rescheduled only when it fires, which is cheaper than rescheduling it for every message.
    if (!this.#alarm) this.#arm();
  }

  close(): void {
    this.#alarm?.close();
  }

  #arm(): void {
    this.#alarm = this.#time.at(this.#dueMs, () => {
      const missed = Math.floor((this.#time.nowMs() - this.#dueMs) / this.#periodMs) + 1;
      if (missed > 0) {
        this.#dueMs += missed * this.#periodMs;
        this.#totalCount += missed;
      }
      this.#arm();
      if (missed > 0) this.#onMissed({ totalCount: this.#totalCount });
    });
  }
}
