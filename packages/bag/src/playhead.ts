import { InvalidArgumentError } from "@bogie/core";

/** How long messages that are overdue may keep everything else in the process waiting. */
const TURN_MS = 5;
const LONGEST_SLEEP_MS = 60_000;

/** Where in a bag playing is, in milliseconds from its start, and the waiting for the next message. */
export class Playhead {
  isStopped = false;
  #rate = 1;
  #isPaused = false;
  /** The position at a time of the steady clock. */
  #anchor = { position: 0, at: 0 };
  /** The next message's position. The playhead does not show as past a message that has not been sent. */
  #limit = 0;
  #steps = 0;
  #yieldAt = 0;
  #wake: (() => void) | undefined;

  get position(): number {
    return Math.min(this.#freePosition, this.#limit);
  }

  get rate(): number {
    return this.#rate;
  }

  set rate(rate: number) {
    if (!(rate > 0 && Number.isFinite(rate)))
      throw new InvalidArgumentError(`the rate must be above 0, not ${rate}`);
    this.moveTo(this.position);
    this.#rate = rate;
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  set isPaused(isPaused: boolean) {
    this.moveTo(this.position);
    this.#isPaused = isPaused;
    this.#steps = 0;
  }

  moveTo(position: number): void {
    this.#anchor = { position, at: performance.now() };
    this.#wake?.();
  }

  /** Starts a lap at `position`. */
  rewind(position: number): void {
    this.moveTo(position);
    this.#limit = position;
  }

  /** Lets one more message through while paused. */
  step(): void {
    this.#steps++;
    this.#wake?.();
  }

  stop(): void {
    this.isStopped = true;
    this.#wake?.();
  }

  /** A promise only if there is something to wait for. It also resolves on a stop. */
  reach(position: number): Promise<void> | undefined {
    this.#limit = position;
    const isDue = !this.#isPaused && this.#freePosition >= position;
    return isDue && performance.now() < this.#yieldAt ? undefined : this.#waitFor(position);
  }

  /** Real time, whatever the rate. */
  async delay(ms: number): Promise<void> {
    const end = performance.now() + ms;
    while (!this.isStopped && performance.now() < end) await this.#sleep(end - performance.now());
  }

  get #freePosition(): number {
    const { position, at } = this.#anchor;
    return this.#isPaused ? position : position + (performance.now() - at) * this.#rate;
  }

  async #waitFor(position: number): Promise<void> {
    await new Promise(setImmediate);
    while (!this.isStopped) {
      if (this.#isPaused && this.#steps > 0) {
        this.#steps--;
        return this.moveTo(position);
      }
      const ms = this.#isPaused ? LONGEST_SLEEP_MS : (position - this.#freePosition) / this.#rate;
      if (ms <= 0) break;
      await this.#sleep(ms);
    }
    this.#yieldAt = performance.now() + TURN_MS;
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.min(ms, LONGEST_SLEEP_MS));
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
