const FIRST_HOLD_MS = 700;
const REPEAT_HOLD_MS = 250;

/**
 * A terminal reports no key release, only repeats of the last key pressed. So a key counts as held for a while
 * after each report: at first long enough for the repeats to begin (up to 660 ms), and then only briefly.
 * Times are monotonic milliseconds.
 */
export class KeyHold {
  #key: string | undefined;
  #until = 0;

  isHeld(now: number): boolean {
    return now < this.#until;
  }

  press(key: string, now: number): void {
    this.#until = now + (this.isHeld(now) && key === this.#key ? REPEAT_HOLD_MS : FIRST_HOLD_MS);
    this.#key = key;
  }

  /** Some other key was pressed, so the next report of this one is a new press. */
  interrupt(): void {
    this.#key = undefined;
  }

  release(): void {
    this.#until = 0;
  }
}
