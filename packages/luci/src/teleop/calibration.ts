import type { ParameterSpecs } from "@bogie/core/parameter-specs";
import { FULL_STICK_SPEEDS } from "../limits/parameters.ts";
import type { Stick } from "../scale.ts";
import { FULL_THROW } from "../zones.ts";

/** Three curves, each of stick positions and the speeds measured at them. */
export interface CalibrationParameters {
  forward_sticks: readonly number[];
  forward_speeds: readonly number[];
  reverse_sticks: readonly number[];
  reverse_speeds: readonly number[];
  turn_sticks: readonly number[];
  turn_speeds: readonly number[];
}

const sticks = (what: string) => ({
  default: [0, FULL_THROW],
  min: 0,
  max: FULL_THROW,
  description: `Rising stick positions. The first is where ${what} begins`,
});
const speeds = (top: number, unit: string) => ({
  default: [0, top],
  min: 0,
  max: 10,
  description: `The speed at each of those positions, from 0 upwards, ${unit}`,
});

export const CALIBRATION_PARAMETERS: ParameterSpecs<CalibrationParameters> = {
  forward_sticks: sticks("going forward"),
  forward_speeds: speeds(FULL_STICK_SPEEDS.forward, "m/s"),
  reverse_sticks: sticks("reversing"),
  reverse_speeds: speeds(FULL_STICK_SPEEDS.reverse, "m/s"),
  turn_sticks: sticks("turning"),
  turn_speeds: speeds(FULL_STICK_SPEEDS.turn, "rad/s"),
};

/** A smaller share of the top speed is a controller's jitter, and must not jump across the dead band. */
const NEGLIGIBLE = 0.005;

class Curve {
  readonly top: number;
  readonly #sticks: readonly number[];
  readonly #speeds: readonly number[];

  constructor(parameters: CalibrationParameters, name: "forward" | "reverse" | "turn") {
    this.#sticks = parameters[`${name}_sticks`];
    this.#speeds = parameters[`${name}_speeds`];
    this.top = this.#speeds.at(-1) ?? 0;
    const rises = (list: readonly number[]) => list.every((value, index) => value > (list[index - 1] ?? -1));
    const names = `parameters ${name}_sticks and ${name}_speeds`;
    if (this.#sticks.length !== this.#speeds.length || this.#sticks.length < 2)
      throw new RangeError(`${names} must have the same length, of 2 or more`);
    if (!rises(this.#sticks) || !rises(this.#speeds) || this.#speeds[0] !== 0)
      throw new RangeError(`${names} must both rise, and the first speed must be 0`);
  }

  /** With the sign of `speed`. */
  stickFor(speed: number): number {
    const size = Math.min(Math.abs(speed), this.top);
    if (size < this.top * NEGLIGIBLE) return 0;
    const above = this.#speeds.findIndex((known) => known >= size);
    const [slow = 0, fast = 0] = this.#speeds.slice(above - 1);
    const [near = 0, far = 0] = this.#sticks.slice(above - 1);
    return Math.sign(speed) * Math.round(near + ((far - near) * (size - slow)) / (fast - slow)) + 0;
  }
}

/** Finds the stick position that gives a velocity. Throws a `RangeError` for curves that cannot be inverted. */
export class Calibration {
  readonly #forward: Curve;
  readonly #reverse: Curve;
  readonly #turn: Curve;

  constructor(parameters: CalibrationParameters) {
    this.#forward = new Curve(parameters, "forward");
    this.#reverse = new Curve(parameters, "reverse");
    this.#turn = new Curve(parameters, "turn");
  }

  /** In m/s forward and rad/s to the left. Too much of either shrinks both, so the chair keeps to the same arc. */
  stickFor(speed: number, turnRate: number): Stick {
    const line = speed < 0 ? this.#reverse : this.#forward;
    const excess = Math.max(1, Math.abs(speed) / line.top, Math.abs(turnRate) / this.#turn.top);
    if (!Number.isFinite(excess)) return { forward_back: 0, left_right: 0 };
    return {
      forward_back: line.stickFor(speed / excess),
      left_right: this.#turn.stickFor(-turnRate / excess),
    };
  }
}
