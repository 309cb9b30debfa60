/** Fewer messages than this in a row each go out at once, so that ordinary traffic is never held. */
const BURST_MESSAGES = 16;
/** A larger message gains little from batching, and ends the burst. */
const SMALL_BYTES = 2048;
/** Messages belong to one burst while the gaps between them are shorter than this. */
const GAP_MS = 0.2;
const LONGEST_HOLD_MS = 1;

interface Corkable {
  cork(): void;
  uncork(): void;
}

/**
 * Combines a burst of small messages into a few writes, because the system call is most of a small message's cost.
 * Held messages are written as soon as the running code returns to the event loop, or the process exits.
 */
export class WriteBatcher {
  readonly #stream: Corkable;
  #burstLength = 0;
  #sentAt = Number.NEGATIVE_INFINITY;
  #heldSince: number | undefined;

  constructor(stream: Corkable) {
    this.#stream = stream;
  }

  send(write: () => void, bytes = 0): void {
    const now = performance.now();
    const continuesBurst = now - this.#sentAt < GAP_MS && bytes <= SMALL_BYTES;
    this.#burstLength = continuesBurst ? this.#burstLength + 1 : 0;
    const isHeldTooLong = this.#heldSince !== undefined && now - this.#heldSince > LONGEST_HOLD_MS;
    if (!continuesBurst || isHeldTooLong) this.release();
    if (this.#burstLength >= BURST_MESSAGES && this.#heldSince === undefined) this.#hold(now);
    write();
    this.#sentAt = performance.now();
  }

  readonly release = (): void => {
    if (this.#heldSince === undefined) return;
    this.#heldSince = undefined;
    process.off("exit", this.release);
    this.#stream.uncork();
  };

  #hold(now: number): void {
    this.#heldSince = now;
    this.#stream.cork();
    process.on("exit", this.release);
    queueMicrotask(this.release);
  }
}
