import { InvalidArgumentError } from "@bogie/core";

/** While messages are overdue, the player yields to the event loop at least this often. */
const MAX_BLOCKING_MS = 5;
const LONGEST_SLEEP_MS = 60_000;

/** Tracks the playback position, in milliseconds from the bag's start, and waits until each message is due. */
export class PlayerClock {
  isStopped = false;
  #rate = 1;
  #isPaused = false;
  /** The position was `position` when the steady clock read `at`. It is extrapolated from there. */
  #anchor = { position: 0, at: 0 };
  /** The next message's position. `position` stops here, so it never passes a message that is not yet sent. */
  #limit = 0;
  #pendingSteps = 0;
  #yieldAt = 0;
  #wake: (() => void) | undefined;

  get position(): number {
    return Math.min(this.#unclampedPosition, this.#limit);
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
    this.#pendingSteps = 0;
  }

  moveTo(position: number): void {
    this.#anchor = { position, at: performance.now() };
    this.#wake?.();
  }

  /** Starts a pass through the bag at `position`. */
  rewind(position: number): void {
    this.moveTo(position);
    this.#limit = position;
  }

  /** Lets one more message through while paused. */
  step(): void {
    this.#pendingSteps++;
    this.#wake?.();
  }

  stop(): void {
    this.isStopped = true;
    this.#wake?.();
  }

  /** Waits until `position` is due, or until `stop`. For speed, it returns no promise if there is no need to wait. */
  waitUntil(position: number): Promise<void> | undefined {
    this.#limit = position;
    const isDue = !this.#isPaused && this.#unclampedPosition >= position;
    return isDue && performance.now() < this.#yieldAt ? undefined : this.#waitFor(position);
  }

  /** Waits `ms` of real time, whatever the rate, or until `stop`. */
  async delay(ms: number): Promise<void> {
    const end = performance.now() + ms;
    while (!this.isStopped && performance.now() < end) await this.#sleep(end - performance.now());
  }

  get #unclampedPosition(): number {
    const { position, at } = this.#anchor;
    return this.#isPaused ? position : position + (performance.now() - at) * this.#rate;
  }

  async #waitFor(position: number): Promise<void> {
    await new Promise(setImmediate);
    while (!this.isStopped) {
      if (this.#isPaused && this.#pendingSteps > 0) {
        this.#pendingSteps--;
        return this.moveTo(position);
      }
      const ms = this.#isPaused ? LONGEST_SLEEP_MS : (position - this.#unclampedPosition) / this.#rate;
      if (ms <= 0) break;
      await this.#sleep(ms);
    }
    this.#yieldAt = performance.now() + MAX_BLOCKING_MS;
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
