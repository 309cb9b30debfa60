import { clamp } from "@bogie/geometry";
import type { DriveControlParameters } from "../parameters.ts";
import type { ControllerState } from "../trace/state.ts";

// The smoothing averages the throttle now, half a span ago and a whole span ago. The weights are the areas of a normal
// distribution between -3, -1, 1 and 3 sigma.
const OUTER_WEIGHT = 0.15773119796715201;
const MIDDLE_WEIGHT = 1 - 2 * OUTER_WEIGHT;
/** Speeds are rounded to five decimals. */
const ROUNDING = 1e5;

/** A corner of the throttle's curve. Times are seconds since the last reset. */
interface Knot {
  readonly time: number;
  readonly rpm: number;
}

/**
 * The X/O throttle. Its history is kept as straight lines between knots, and the smoothing reads it at fixed
 * ages, so the result does not depend on how time is cut into steps.
 */
export class Throttle {
  #latest: Knot = { time: 0, rpm: 0 };
  /** Oldest first, reaching back one smoothing span. */
  #earlier: Knot[] = [];
  readonly #parameters: DriveControlParameters;

  constructor(parameters: DriveControlParameters) {
    this.#parameters = parameters;
  }

  reset(): void {
    this.#latest = { time: 0, rpm: 0 };
    this.#earlier = [];
  }

  /** The smoothed speed after `seconds` of pushing in `direction`, in a gear whose top speed is `limit`. */
  step(direction: -1 | 0 | 1, limit: number, seconds: number): number {
    const { throttle_rate, coast_rate, downshift_rate, smoothing_time } = this.#parameters;
    const withinGear = clamp(this.#latest.rpm, -limit, limit);
    const secondsAfterDownshift = this.#approach(withinGear, downshift_rate, seconds);
    const rate = direction === 0 ? coast_rate : throttle_rate;
    const secondsAtTarget = this.#approach(direction * limit, rate, secondsAfterDownshift);
    this.#extend(this.#latest.rpm, secondsAtTarget);

    const { time, rpm } = this.#latest;
    const oldest = time - smoothing_time;
    while ((this.#earlier[1]?.time ?? Number.POSITIVE_INFINITY) <= oldest) this.#earlier.shift();
    const smoothed =
      OUTER_WEIGHT * (rpm + this.#rpmAt(oldest)) + MIDDLE_WEIGHT * this.#rpmAt(time - smoothing_time / 2);
    // Rounding makes rest exactly zero, whatever error the sum of many steps has gathered.
    return Math.round(smoothed * ROUNDING) / ROUNDING;
  }

  save(): ControllerState["law"]["throttle"] {
    return { latest: this.#latest, earlier: [...this.#earlier] };
  }

  restore({ latest, earlier }: ControllerState["law"]["throttle"]): void {
    this.#latest = latest;
    this.#earlier = [...earlier];
  }

  /** Moves toward `target` at `rate`, and returns the seconds left over once it is reached. */
  #approach(target: number, rate: number, seconds: number): number {
    const { rpm } = this.#latest;
    const needed = Math.abs(target - rpm) / rate;
    if (needed > seconds) this.#extend(rpm + Math.sign(target - rpm) * rate * seconds, seconds);
    else this.#extend(target, needed);
    return Math.max(0, seconds - needed);
  }

  #extend(rpm: number, seconds: number): void {
    if (seconds === 0) return;
    this.#earlier.push(this.#latest);
    this.#latest = { time: this.#latest.time + seconds, rpm };
  }

  #rpmAt(time: number): number {
    const index = this.#earlier.findLastIndex((knot) => knot.time <= time);
    const from = this.#earlier[index];
    const to = this.#earlier[index + 1] ?? this.#latest;
    if (!from || time >= to.time) return to.rpm;
    return from.rpm + ((to.rpm - from.rpm) * (time - from.time)) / (to.time - from.time);
  }
}
