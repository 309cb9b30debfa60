/** One timer for a pure step that says when it next wants to run. Times are those of `performance.now()`. */
export class Alarm {
  #at = Number.POSITIVE_INFINITY;
  #timer: NodeJS.Timeout | undefined;
  readonly #ring: () => void;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  /** Replaces the time set before. Infinity means never. */
  set(at: number): void {
    if (at === this.#at) return;
    clearTimeout(this.#timer);
    this.#at = at;
    if (at === Number.POSITIVE_INFINITY) return;
    // Node counts whole milliseconds and may fire up to one early, which would cost a second wake-up.
    this.#timer = setTimeout(
      () => {
        this.#at = Number.POSITIVE_INFINITY;
        this.#ring();
      },
      Math.max(0, Math.ceil(at - performance.now() + 0.5)),
    );
  }

  cancel(): void {
    this.set(Number.POSITIVE_INFINITY);
  }
}
