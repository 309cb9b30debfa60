/** Linux delays acknowledgements on a socket that has sent this soon after receiving. */
const INTERACTIVE_MS = 50;
/** After this long without such a prompt answer, we assume that Linux has stopped delaying. */
const INTERACTIVE_EXPIRY_MS = 1000;

/**
 * The router's plugin leaves Nagle's algorithm on, so it holds a message until the one before is acknowledged, which
 * can take 40 ms. Node.js cannot turn off delayed TCP acknowledgements. So when we receive a message and send nothing
 * back, this class sends a few filler bytes, which carry the acknowledgement.
 */
export class Acknowledger {
  readonly #sendFiller: () => void;
  #receivedAt = Number.NEGATIVE_INFINITY;
  #answeredAt = Number.NEGATIVE_INFINITY;
  #needsAck = false;

  constructor(sendFiller: () => void) {
    this.#sendFiller = sendFiller;
  }

  /** Call this before delivering the message, so that an answer sent by its handler counts as the acknowledgement. */
  noteReceived(): void {
    this.#receivedAt = performance.now();
    if (this.#needsAck || this.#receivedAt - this.#answeredAt > INTERACTIVE_EXPIRY_MS) return;
    this.#needsAck = true;
    setImmediate(this.#acknowledgeIfNeeded);
  }

  noteSent(): void {
    const now = performance.now();
    if (now - this.#receivedAt < INTERACTIVE_MS) this.#answeredAt = now;
    this.#needsAck = false;
  }

  readonly #acknowledgeIfNeeded = (): void => {
    if (this.#needsAck) this.#sendFiller();
    this.#needsAck = false;
  };
}
