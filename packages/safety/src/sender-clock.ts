/** Two clocks may drift apart at this rate (1 ms/s) without messages seeming to age. NTP slews by half as much. */
const MAX_DRIFT = 0.001;
/** The baseline is raised only after this many windows in a row whose smallest delays agree. */
const STEADY_WINDOWS = 3;
const WINDOW_MS = 1000;
const STEADY_WITHIN_MS = 50;

/** The control trace stores this, so its field names must not change. */
export interface SenderClockState {
  readonly baselineMs: number;
  readonly arrivedAt: number;
  readonly expiresAt: number;
  readonly windowEndsAt: number;
  readonly windows: readonly number[];
}

/**
 * Estimates the age of one sender's messages, without synchronised clocks. A message's delay is its arrival time
 * minus its timestamp. The smallest delay so far is the baseline, and any delay beyond that is time spent in a queue.
 * Times are milliseconds: ours are monotonic, and the sender's may have any offset.
 */
export class SenderClock {
  /** The smallest delay. It includes the offset between the two clocks. */
  baselineMs: number = Number.POSITIVE_INFINITY;
  readonly #timeoutMs: number;
  #arrivedAt = 0;
  #expiresAt = Number.POSITIVE_INFINITY;
  #windowEndsAt = Number.NEGATIVE_INFINITY;
  /** The smallest delay in each recent window. The last one is still filling. */
  #windows: number[] = [];

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  /** Returns how old the message is on arrival. */
  observe(sentMs: number, now: number): number {
    const delayMs = now - sentMs;
    this.#record(delayMs, now);
    this.baselineMs = Math.min(this.baselineMs + MAX_DRIFT * (now - this.#arrivedAt), delayMs);
    // The baseline jumps only after input has timed out. So a queue that grows slowly always causes a stop first.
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
    if (now < this.#windowEndsAt) {
      const smallestSoFar = this.#windows.pop() ?? delayMs;
      this.#windows.push(Math.min(delayMs, smallestSoFar));
    } else {
      this.#windows = [...this.#windows.slice(-STEADY_WINDOWS), delayMs];
      this.#windowEndsAt = now + WINDOW_MS;
    }
  }

  /**
   * Raises the baseline to a delay that has stayed constant, which means that the sender's clock was set back. The
   * delay of a queue that fills or drains keeps changing.
   */
  #acceptSteadyDelay(delayMs: number): void {
    const full = this.#windows.slice(0, -1);
    const smallest = Math.min(...full);
    if (full.length < STEADY_WINDOWS || Math.max(...full) - smallest > STEADY_WITHIN_MS) return;
    this.baselineMs = Math.max(this.baselineMs, Math.min(smallest, delayMs));
  }
}
