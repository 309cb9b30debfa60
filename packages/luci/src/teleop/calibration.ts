import type { ParameterSpecs } from "@bogie/core/parameter-specs";
import { FULL_STICK_SPEEDS } from "../limits/parameters.ts";
import type { Stick } from "../scale.ts";
import { FULL_DEFLECTION } from "../zones.ts";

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
  default: [0, FULL_DEFLECTION],
  min: 0,
  max: FULL_DEFLECTION,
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

/** A speed below this share of the top speed is a controller's jitter. It gives 0, and not the dead band's edge. */
const NEGLIGIBLE_SHARE = 0.005;

const isRising = (list: readonly number[]): boolean =>
  list.every((value, index) => value > (list[index - 1] ?? -1));

/** The speed at each stick position, with straight lines between the measured points. */
class Curve {
  readonly topSpeed: number;
  readonly #sticks: readonly number[];
  readonly #speeds: readonly number[];

  constructor(parameters: CalibrationParameters, name: "forward" | "reverse" | "turn") {
    this.#sticks = parameters[`${name}_sticks`];
    this.#speeds = parameters[`${name}_speeds`];
    this.topSpeed = this.#speeds.at(-1) ?? 0;
    const names = `parameters ${name}_sticks and ${name}_speeds`;
    if (this.#sticks.length !== this.#speeds.length || this.#sticks.length < 2)
      throw new RangeError(`${names} must have the same length, of 2 or more`);
    if (!isRising(this.#sticks) || !isRising(this.#speeds) || this.#speeds[0] !== 0)
      throw new RangeError(`${names} must both rise, and the first speed must be 0`);
  }

  /** The stick position that gives `speed`, with the same sign. */
  stickFor(speed: number): number {
    const size = Math.min(Math.abs(speed), this.topSpeed);
    if (size < this.topSpeed * NEGLIGIBLE_SHARE) return 0;
    const upper = this.#speeds.findIndex((measured) => measured >= size);
    const [lowSpeed = 0, highSpeed = 0] = this.#speeds.slice(upper - 1);
    const [lowStick = 0, highStick = 0] = this.#sticks.slice(upper - 1);
    const stick = lowStick + ((highStick - lowStick) * (size - lowSpeed)) / (highSpeed - lowSpeed);
    // Adding 0 turns -0 into 0.
    return Math.sign(speed) * Math.round(stick) + 0;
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

  /** In m/s forward and rad/s to the left. If either is too fast, both are scaled down, which keeps the arc. */
  stickFor(speed: number, turnRate: number): Stick {
    const linear = speed < 0 ? this.#reverse : this.#forward;
    const excess = Math.max(1, Math.abs(speed) / linear.topSpeed, Math.abs(turnRate) / this.#turn.topSpeed);
    if (!Number.isFinite(excess)) return { forward_back: 0, left_right: 0 };
    return {
      forward_back: linear.stickFor(speed / excess),
      left_right: this.#turn.stickFor(-turnRate / excess),
    };
  }
}
