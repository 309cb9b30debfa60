/** Two clocks may drift apart this fast without their messages seeming to age. NTP slews by half as much. */
const DRIFT = 0.001;
/** A new baseline needs this many windows in a row whose best delays agree. */
const STEADY_WINDOWS = 3;
const WINDOW_MS = 1000;
const STEADY_WITHIN_MS = 50;

export interface SenderClockState {
  readonly baselineMs: number;
  readonly arrivedAt: number;
  readonly expiresAt: number;
  readonly windowEndsAt: number;
  readonly windows: readonly number[];
}

/**
 * The age of one sender's messages, without synchronised clocks. The smallest (arrival − sent) so far is the
 * link at its best, and a message's excess over that is time spent in a queue. Times are milliseconds: ours
 * monotonic, the sender's with any offset.
 */
export class SenderClock {
  /** The best (arrival − sent), which holds the clocks' offset. */
  baselineMs: number = Number.POSITIVE_INFINITY;
  readonly #timeoutMs: number;
  #arrivedAt = 0;
  #expiresAt = Number.POSITIVE_INFINITY;
  #windowEndsAt = Number.NEGATIVE_INFINITY;
  /** The best delay in each recent window. The last one is still filling. */
  #windows: number[] = [];

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** Returns how old the message is on arrival. */
  observe(sentMs: number, now: number): number {
    const delayMs = now - sentMs;
    this.#record(delayMs, now);
    this.baselineMs = Math.min(this.baselineMs + DRIFT * (now - this.#arrivedAt), delayMs);
    // Only when input has lapsed, so that it costs a stop: a queue that grows slowly is never followed unseen.
    if (now >= this.#expiresAt) this.#acceptSteadyDelay(delayMs);
    const ageMs = delayMs - this.baselineMs;
    this.#arrivedAt = now;
    this.#expiresAt = now - ageMs + this.#timeoutMs;
    return ageMs;
  }

  save(): SenderClockState {
    return {
      baselineMs: this.baselineMs,
      arrivedAt: this.#arrivedAt,
      expiresAt: this.#expiresAt,
      windowEndsAt: this.#windowEndsAt,
      windows: [...this.#windows],
    };
  }

  restore(state: SenderClockState): this {
    this.baselineMs = state.baselineMs;
    this.#arrivedAt = state.arrivedAt;
    this.#expiresAt = state.expiresAt;
    this.#windowEndsAt = state.windowEndsAt;
    this.#windows = [...state.windows];
    return this;
  }

  #record(delayMs: number, now: number): void {
    if (now - this.#arrivedAt > WINDOW_MS) this.#windows = [];
    if (now < this.#windowEndsAt) this.#windows.push(Math.min(delayMs, this.#windows.pop() ?? delayMs));
    else {
      this.#windows = [...this.#windows.slice(-STEADY_WINDOWS), delayMs];
      this.#windowEndsAt = now + WINDOW_MS;
    }
  }

  /** A clock that was set back looks like a constant delay, and a queue that fills or drains does not. */
  #acceptSteadyDelay(delayMs: number): void {
    const full = this.#windows.slice(0, -1);
    const best = Math.min(...full);
    if (full.length < STEADY_WINDOWS || Math.max(...full) - best > STEADY_WITHIN_MS) return;
    this.baselineMs = Math.max(this.baselineMs, Math.min(best, delayMs));
  }
}
