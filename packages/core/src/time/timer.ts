import type { Handle } from "@bogie/transport";
import type { Reporter } from "@bogie/util/reporter";
import { Scope } from "@bogie/util/scope";
import { InvalidArgumentError } from "../errors.ts";
import type { Timeline } from "./time-source.ts";

const SHORTEST_PERIOD_MS = 0.001;

function checkPeriod(periodMs: number): void {
  if (!Number.isFinite(periodMs) || periodMs < SHORTEST_PERIOD_MS) {
    throw new InvalidArgumentError(`a period must be a positive number of milliseconds, not ${periodMs}`);
  }
}

/** The next tick of a fixed grid. Ticks that were missed are skipped rather than made up in a burst. */
function nextTick(lastTickMs: number, periodMs: number, nowMs: number): number {
  return lastTickMs + periodMs * (Math.max(0, Math.floor((nowMs - lastTickMs) / periodMs)) + 1);
}

/**
 * Calls back at whole periods from its start, so it does not drift. Made by `Node.createTimer` or
 * `createWallTimer`. Ticks are skipped while an async callback is still running.
 */
export class Timer {
  readonly periodMs: number;
  readonly #timeline: Timeline;
  readonly #run: () => Promise<void> | undefined;
  readonly #scope: Scope;
  #alarm: Handle | undefined;
  #nextMs = 0;
  #busy = false;

  constructor(
    owner: { readonly scope: Scope; readonly reporter: Reporter },
    timeline: Timeline,
    periodMs: number,
    callback: () => unknown,
  ) {
    checkPeriod(periodMs);
    this.periodMs = periodMs;
    this.#timeline = timeline;
    const what = `the callback of a ${periodMs} ms timer`;
    this.#run = () => owner.reporter.guard(what, callback);
    this.#scope = new Scope(owner.scope);
    this.#scope.onClose(() => this.cancel());
    this.reset();
  }

  get canceled(): boolean {
    return this.#alarm === undefined;
  }

  /** The time until the next tick, or `Infinity` while the timer is canceled. */
  get msUntilTrigger(): number {
    return this.#alarm ? Math.max(0, this.#nextMs - this.#timeline.nowMs()) : Number.POSITIVE_INFINITY;
  }

  /** Stops the timer until `reset` is called. */
  cancel(): void {
    this.#alarm?.close();
    this.#alarm = undefined;
  }

  /** Restarts the timer, even if it is canceled. The next tick is one period from now. */
  reset(): void {
    this.cancel();
    if (!this.#scope.closed) this.#schedule(this.#timeline.nowMs() + this.periodMs);
  }

  destroy(): void {
    this.#scope.close();
  }

  #schedule(deadlineMs: number): void {
    this.#nextMs = deadlineMs;
    this.#alarm = this.#timeline.at(deadlineMs, () => {
      this.#schedule(nextTick(deadlineMs, this.periodMs, this.#timeline.nowMs()));
      if (this.#busy) return;
      const running = this.#run();
      this.#busy = running !== undefined;
      void running?.then(() => {
        this.#busy = false;
      });
    });
  }
}

/** Paces a loop: `while (await rate.sleep()) { … }`. */
export class Rate {
  readonly periodMs: number;
  readonly #timeline: Timeline;
  readonly #owner: Scope;
  #lastTickMs: number;

  constructor(owner: Scope, timeline: Timeline, hertz: number) {
    this.periodMs = 1000 / hertz;
    checkPeriod(this.periodMs);
    this.#timeline = timeline;
    this.#owner = owner;
    this.#lastTickMs = timeline.nowMs();
  }

  /** Waits for the next tick. False once the node is destroyed. */
  sleep(): Promise<boolean> {
    const nowMs = this.#timeline.nowMs();
    // If the loop ran late, continue at once, but catch up by one tick at most.
    this.#lastTickMs = Math.max(
      this.#lastTickMs + this.periodMs,
      nextTick(this.#lastTickMs, this.periodMs, nowMs) - this.periodMs,
    );
    return new Promise((resolve) => {
      const scope = new Scope(this.#owner);
      scope.onClose(() => resolve(!this.#owner.closed));
      scope.own(this.#timeline.at(this.#lastTickMs, () => scope.close()));
    });
  }
}
