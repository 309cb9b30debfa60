import { clamp } from "@bogie/geometry";
import type { Origin } from "@bogie/safety";
import { Freshness } from "@bogie/safety/freshness";
import { type Move, SMALLEST_MOVE } from "./lines.ts";

export interface AimParameters {
  /** Degrees per second. */
  readonly speed: number;
  /** Seconds. After a longer gap between two messages, the D-pad counts as released. */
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

/** How long the mount goes on moving after the last message: one period of a 10 Hz pad. */
const MAX_EXTRAPOLATION_S = 0.1;
/** Keeps rounding error from holding back a whole step. */
const EPSILON = 1e-9;

function directionOf(axis: number, invert: boolean): number {
  return clamp(invert ? -axis : axis, -1, 1);
}

function truncateToSteps(degrees: number, step: number): number {
  const steps = Math.trunc(degrees / step + Math.sign(degrees) * EPSILON);
  // This turns -0 and NaN into 0.
  return steps ? steps * step : 0;
}

/** Turns the time for which the D-pad is held into moves. Times are seconds on any monotonic clock. */
export class Aim {
  /** Messages that moved nothing because they were stale, or held no numbers. */
  refused = 0;
  readonly #parameters: AimParameters;
  readonly #freshness: Freshness;
  /** The sender that is holding the D-pad. */
  #driver: string | undefined;
  #direction = { pan: 0, tilt: 0 };
  /** Motion that is due, and has not been sent yet. */
  #pendingDegrees = { pan: 0, tilt: 0 };
  #inputAt = -Infinity;
  #integratedUntil = -Infinity;

  /** Throws if a parameter is out of range. */
  constructor(parameters: Partial<AimParameters> = {}) {
    this.#parameters = { ...DEFAULT_AIM_PARAMETERS, ...parameters };
    this.#freshness = new Freshness(this.#parameters.input_timeout * 1000);
    for (const name of ["speed", "input_timeout"] as const) {
      const value = this.#parameters[name];
      // Written this way round so that NaN fails too.
      if (!(value > 0 && value < Infinity)) throw new RangeError(`${name} must be above 0, not ${value}`);
    }
  }

  /** The first sender to press the D-pad controls the mount, until it releases the D-pad or times out. */
  input({ d_pad_x: x, d_pad_y: y }: DPad, { sender, sentMs }: Origin, now: number): void {
    const { input_timeout, swap_axes, invert_pan, invert_tilt } = this.#parameters;
    const ageMs = this.#freshness.ageOf({ sender, sentMs }, now * 1000);
    const isFresh = ageMs < input_timeout * 1000;
    if (now - this.#inputAt > input_timeout) this.#release();
    if (!isFresh || !Number.isFinite(x) || !Number.isFinite(y)) {
      this.refused++;
      if (sender === this.#driver) this.#release();
      return;
    }
    if (this.#driver !== undefined && sender !== this.#driver) return;
    // A message that comes in time shows that the previous direction was held until now. Counting all of that time
    // makes the mount's speed independent of the message rate.
    if (sender === this.#driver) this.#integrateUntil(now);
    this.#driver = x === 0 && y === 0 ? undefined : sender;
    this.#direction = {
      pan: directionOf(swap_axes ? y : x, invert_pan),
      tilt: directionOf(swap_axes ? x : y, invert_tilt),
    };
    this.#inputAt = now;
    this.#integratedUntil = now;
  }

  /** Whether `step` may give a further move without further input. */
  get moving(): boolean {
    return (
      (this.#direction.pan !== 0 || this.#direction.tilt !== 0) &&
      this.#integratedUntil < this.#extrapolationEnd
    );
  }

  /** The move that is due, if any. The fraction that the board would drop is carried to the next. */
  step(now: number): Move | undefined {
    this.#integrateUntil(Math.min(now, this.#extrapolationEnd));
    const pan = truncateToSteps(this.#pendingDegrees.pan, SMALLEST_MOVE.pan);
    const tilt = truncateToSteps(this.#pendingDegrees.tilt, SMALLEST_MOVE.tilt);
    this.#pendingDegrees = { pan: this.#pendingDegrees.pan - pan, tilt: this.#pendingDegrees.tilt - tilt };
    return pan === 0 && tilt === 0 ? undefined : { pan, tilt };
  }

  #release(): void {
    this.#driver = undefined;
    this.#direction = { pan: 0, tilt: 0 };
  }

  get #extrapolationEnd(): number {
    return this.#inputAt + Math.min(MAX_EXTRAPOLATION_S, this.#parameters.input_timeout);
  }

  #integrateUntil(time: number): void {
    if (time <= this.#integratedUntil) return;
    const degrees = (time - this.#integratedUntil) * this.#parameters.speed;
    this.#pendingDegrees.pan += this.#direction.pan * degrees;
    this.#pendingDegrees.tilt += this.#direction.tilt * degrees;
    this.#integratedUntil = time;
  }
}
