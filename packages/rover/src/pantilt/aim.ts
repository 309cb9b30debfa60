import { clamp } from "@bogie/geometry";
import { type Origin, SenderClock } from "@bogie/safety";
import { type Move, SMALLEST_MOVE } from "./lines.ts";

export interface AimParameters {
  /** Degrees per second. */
  readonly speed: number;
  /** Seconds. A longer gap between two messages is silence. */
  readonly input_timeout: number;
  /** Up and down pan, left and right tilt. */
  readonly swap_axes: boolean;
  readonly invert_pan: boolean;
  readonly invert_tilt: boolean;
}

export const DEFAULT_AIM_PARAMETERS: AimParameters = {
  speed: 50,
  input_timeout: 0.3,
  swap_axes: false,
  invert_pan: false,
  invert_tilt: false,
};

export interface DPad {
  readonly d_pad_x: number;
  readonly d_pad_y: number;
}

/** One period of a 10 Hz pad. The mount runs no further ahead of the last message than this. */
const LEAD_SECONDS = 0.1;
/** Keeps rounding error from holding back a whole step. */
const EPSILON = 1e-9;
/** Beyond this many, the sender heard longest ago is forgotten. */
const MAX_SENDERS = 64;

function direction(axis: number, invert: boolean): number {
  return clamp(invert ? -axis : axis, -1, 1);
}

function wholeSteps(degrees: number, step: number): number {
  return Math.trunc(degrees / step + Math.sign(degrees) * EPSILON) * step || 0;
}

/** Turns the time for which the D-pad is held into moves. Times are seconds on any monotonic clock. */
export class Aim {
  /** Messages that moved nothing because they were stale, or held no numbers. */
  refused = 0;
  readonly #parameters: AimParameters;
  readonly #clocks = new Map<string, SenderClock>();
  #holder: string | undefined;
  #held = { pan: 0, tilt: 0 };
  #owed = { pan: 0, tilt: 0 };
  #inputAt = -Infinity;
  #countedUntil = -Infinity;

  /** Throws if a parameter is out of range. */
  constructor(parameters: Partial<AimParameters> = {}) {
    this.#parameters = { ...DEFAULT_AIM_PARAMETERS, ...parameters };
    for (const name of ["speed", "input_timeout"] as const) {
      const value = this.#parameters[name];
      if (!(value > 0 && value < Infinity)) throw new RangeError(`${name} must be above 0, not ${value}`);
    }
  }

  /** The first sender to press the D-pad has the mount, until it lets go or falls silent. */
  input({ d_pad_x: x, d_pad_y: y }: DPad, { sender, sentMs }: Origin, now: number): void {
    const { input_timeout, swap_axes, invert_pan, invert_tilt } = this.#parameters;
    const isFresh = this.#clockOf(sender).observe(sentMs, now * 1000) < input_timeout * 1000;
    if (now - this.#inputAt > input_timeout) this.#letGo();
    if (!isFresh || !Number.isFinite(x) || !Number.isFinite(y)) {
      this.refused++;
      if (sender === this.#holder) this.#letGo();
      return;
    }
    if (this.#holder !== undefined && sender !== this.#holder) return;
    // A message in time shows that the previous one held until now, which makes the speed independent of the rate.
    if (sender === this.#holder) this.#countUntil(now);
    this.#holder = x === 0 && y === 0 ? undefined : sender;
    this.#held = {
      pan: direction(swap_axes ? y : x, invert_pan),
      tilt: direction(swap_axes ? x : y, invert_tilt),
    };
    this.#inputAt = now;
    this.#countedUntil = now;
  }

  /** Whether `step` may give a further move without further input. */
  get moving(): boolean {
    return (this.#held.pan !== 0 || this.#held.tilt !== 0) && this.#countedUntil < this.#leadEnd;
  }

  /** The move that is due, if any. The fraction that the board would drop is carried to the next. */
  step(now: number): Move | undefined {
    this.#countUntil(Math.min(now, this.#leadEnd));
    const pan = wholeSteps(this.#owed.pan, SMALLEST_MOVE.pan);
    const tilt = wholeSteps(this.#owed.tilt, SMALLEST_MOVE.tilt);
    this.#owed = { pan: this.#owed.pan - pan, tilt: this.#owed.tilt - tilt };
    return pan === 0 && tilt === 0 ? undefined : { pan, tilt };
  }

  #letGo(): void {
    this.#holder = undefined;
    this.#held = { pan: 0, tilt: 0 };
  }

  #clockOf(sender: string): SenderClock {
    const clock = this.#clocks.get(sender) ?? new SenderClock(this.#parameters.input_timeout * 1000);
    this.#clocks.delete(sender);
    this.#clocks.set(sender, clock);
    const [oldest = sender] = this.#clocks.keys();
    if (this.#clocks.size > MAX_SENDERS) this.#clocks.delete(oldest);
    return clock;
  }

  get #leadEnd(): number {
    return this.#inputAt + Math.min(LEAD_SECONDS, this.#parameters.input_timeout);
  }

  #countUntil(time: number): void {
    if (time <= this.#countedUntil) return;
    const degrees = (time - this.#countedUntil) * this.#parameters.speed;
    this.#owed.pan += this.#held.pan * degrees;
    this.#owed.tilt += this.#held.tilt * degrees;
    this.#countedUntil = time;
  }
}
