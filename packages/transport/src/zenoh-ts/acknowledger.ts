/** Linux delays acknowledgements on a socket that has sent this soon after receiving. */
const INTERACTIVE_MS = 50;
const MEMORY_MS = 1000;

/**
 * The router's plugin leaves Nagle's algorithm on, so it holds a message until the one before is acknowledged, which
 * can take 40 ms. Node cannot ask for prompt acknowledgements, so where no answer follows, a few bytes are sent.
 */
export class Acknowledger {
  readonly #nudge: () => void;
  #receivedAt = Number.NEGATIVE_INFINITY;
  #answeredAt = Number.NEGATIVE_INFINITY;
  #isOwed = false;

  constructor(nudge: () => void) {
    this.#nudge = nudge;
  }

  /** Call it before the message is handed on, so that an answer to it settles what is owed. */
  noteReceived(): void {
    this.#receivedAt = performance.now();
    if (this.#isOwed || this.#receivedAt - this.#answeredAt > MEMORY_MS) return;
    this.#isOwed = true;
    setImmediate(this.#settle);
  }

  noteSent(): void {
    const now = performance.now();
    if (now - this.#receivedAt < INTERACTIVE_MS) this.#answeredAt = now;
    this.#isOwed = false;
  }

  readonly #settle = (): void => {
    if (this.#isOwed) this.#nudge();
    this.#isOwed = false;
  };
}
