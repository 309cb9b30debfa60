import { type Origin, SenderClock, SenderTable } from "./index.ts";

/** When messages stop counting, less the time that they sat in a queue. Times are monotonic milliseconds. */
export class Freshness {
  readonly #timeoutMs: number;
  readonly #clocks = new SenderTable<SenderClock>();

  /** With a timeout of zero, for ever. */
  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  expiryOf({ sender, sentMs }: Origin, now: number): number {
    if (this.#timeoutMs === 0) return Number.POSITIVE_INFINITY;
    const clock = this.#clocks.get(sender) ?? new SenderClock(this.#timeoutMs);
    this.#clocks.set(sender, clock);
    return now - clock.observe(sentMs, now) + this.#timeoutMs;
  }
}
