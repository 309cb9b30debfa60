/** How many removals of unknown tokens are remembered. */
const MAX_EARLY_REMOVALS = 4096;

/** Turns Zenoh's token events, which can come twice and out of order, into one report per change. */
export class TokenTracker {
  readonly #alive = new Set<string>();
  readonly #removedEarly = new Set<string>();
  readonly #onChange: (token: string, alive: boolean) => void;
  readonly #recheck: (token: string) => void;

  /** `recheck` asks the router about a token, and announces it again if it is alive. */
  constructor(onChange: (token: string, alive: boolean) => void, recheck: (token: string) => void) {
    this.#onChange = onChange;
    this.#recheck = recheck;
  }

  announce(token: string): void {
    if (this.#alive.has(token)) return;
    // We saw a removal of this token while it was unknown. Either that removal overtook this announcement, or it
    // was a duplicate and the token has really come back. Ask the router which.
    if (this.#removedEarly.delete(token)) {
      this.#recheck(token);
      return;
    }
    this.#alive.add(token);
    this.#onChange(token, true);
  }

  remove(token: string): void {
    if (this.#alive.delete(token)) {
      this.#onChange(token, false);
      return;
    }
    this.#removedEarly.add(token);
    const [oldest] = this.#removedEarly;
    if (oldest !== undefined && this.#removedEarly.size > MAX_EARLY_REMOVALS)
      this.#removedEarly.delete(oldest);
  }

  removeAll(): void {
    for (const token of this.#alive) this.remove(token);
    this.#removedEarly.clear();
  }
}
