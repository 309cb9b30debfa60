import type { Origin } from "./operator-gate.ts";
import { SenderClock } from "./sender-clock.ts";
import { SenderTable } from "./sender-table.ts";

/**
 * Works out when each message expires. Time that it spent in a queue counts toward the timeout. Times are monotonic
 * milliseconds.
 */
export class Freshness {
  readonly #timeoutMs: number;
  readonly #clocks = new SenderTable<SenderClock>();

  /** With a timeout of zero, messages never expire. */
  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** How long the message was under way. Call this or `expiryOf` once for each message, as both learn from it. */
  ageOf({ sender, sentMs }: Origin, now: number): number {
    const clock = this.#clocks.get(sender) ?? new SenderClock(this.#timeoutMs);
    this.#clocks.set(sender, clock);
    return clock.observe(sentMs, now);
  }

  expiryOf(origin: Origin, now: number): number {
    if (this.#timeoutMs === 0) return Number.POSITIVE_INFINITY;
    return now - this.ageOf(origin, now) + this.#timeoutMs;
  }
}
