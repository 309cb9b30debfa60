import type { Handle } from "@bogie/transport";

export interface Deadline {
  readonly deadlineMs: number;
  readonly callback: () => void;
}

/** Pending alarms for a timeline that has no timers of its own. Its owner calls `takeDue` as time advances. */
export class DeadlineQueue {
  readonly #waiting = new Set<Deadline>();

  get earliestMs(): number {
    return this.#earliest()?.deadlineMs ?? Number.POSITIVE_INFINITY;
  }

  add(deadlineMs: number, callback: () => void): Handle {
    const alarm = { deadlineMs, callback };
    this.#waiting.add(alarm);
    return { close: () => void this.#waiting.delete(alarm) };
  }

  /** Removes and returns the earliest alarm, if it is due. */
  takeDue(nowMs: number): Deadline | undefined {
    const alarm = this.#earliest();
    const isDue = alarm !== undefined && alarm.deadlineMs <= nowMs;
    if (!isDue) return undefined;
    this.#waiting.delete(alarm);
    return alarm;
  }

  #earliest(): Deadline | undefined {
    let earliest: Deadline | undefined;
    for (const alarm of this.#waiting)
      if (!earliest || alarm.deadlineMs < earliest.deadlineMs) earliest = alarm;
    return earliest;
  }
}
