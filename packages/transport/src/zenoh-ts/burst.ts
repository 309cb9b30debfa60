/** Fewer messages than this in a row each go out at once, so that ordinary traffic is never held. */
const BURST_MESSAGES = 16;
/** A larger one gains little from it. */
const SMALL_BYTES = 2048;
/** Messages that follow each other this closely are in a row. */
const GAP_MS = 0.2;
const LONGEST_HOLD_MS = 1;

interface Corkable {
  cork(): void;
  uncork(): void;
}

/**
 * Gathers the rest of a burst into few writes, as a system call costs more than all else that a small message
 * needs. What is gathered leaves as soon as the code that is running returns, or the process exits.
 */
export class BurstGatherer {
  readonly #stream: Corkable;
  #inARow = 0;
  #sentAt = Number.NEGATIVE_INFINITY;
  #heldSince: number | undefined;

  constructor(stream: Corkable) {
    this.#stream = stream;
  }

  send(write: () => void, bytes = 0): void {
    const now = performance.now();
    this.#inARow = now - this.#sentAt < GAP_MS && bytes <= SMALL_BYTES ? this.#inARow + 1 : 0;
    if (this.#inARow === 0 || now - (this.#heldSince ?? now) > LONGEST_HOLD_MS) this.release();
    if (this.#inARow >= BURST_MESSAGES && this.#heldSince === undefined) this.#hold(now);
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
