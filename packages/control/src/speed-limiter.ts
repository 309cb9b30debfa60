import { clamp } from "@bogie/geometry";

/** The limits, under diff_drive_controller's names. NaN means that a limit is not set. */
export const LIMIT_NAMES = [
  "max_velocity",
  "min_velocity",
  "max_acceleration",
  "max_deceleration",
  "max_acceleration_reverse",
  "max_deceleration_reverse",
  "max_jerk",
  "min_jerk",
] as const;

export type LimitName = (typeof LIMIT_NAMES)[number];

type Range = readonly [min: number, max: number];
type LimitLookup = (name: LimitName) => number;

/** A speed this close to its target has reached it. The rest is rounding error. */
const ARRIVAL_TOLERANCE = 1e-12;

/** Reads a lower and an upper limit, either of which may be NaN. Only a velocity may be limited to zero. */
function readLimits(limitOf: LimitLookup, minName: LimitName, maxName: LimitName): Range {
  const min = limitOf(minName);
  const max = limitOf(maxName);
  const mayBeZero = maxName === "max_velocity";
  if (min > 0 || (min === 0 && !mayBeZero)) throw new RangeError(`${minName} must be negative, not ${min}`);
  if (max < 0 || (max === 0 && !mayBeZero)) throw new RangeError(`${maxName} must be positive, not ${max}`);
  return [min, max];
}

const orDefault = (limit: number, fallback: number): number => (Number.isNaN(limit) ? fallback : limit);

/** An upper limit that is not set is infinite, and a lower limit that is not set mirrors the upper one. */
function withMirroredDefault([min, max]: Range): Range {
  const upper = orDefault(max, Infinity);
  return [orDefault(min, -upper), upper];
}

/** Limits one axis's jerk, then its acceleration, then its speed. */
export class SpeedLimiter {
  speed = 0;
  #acceleration = 0;
  readonly #velocityLimits: Range;
  readonly #forwardAccelerationLimits: Range;
  readonly #reverseAccelerationLimits: Range;
  readonly #jerkLimits: Range;

  /** Throws a `RangeError` for a limit that would keep the robot from starting or from stopping. */
  constructor(limitOf: LimitLookup) {
    this.#velocityLimits = withMirroredDefault(readLimits(limitOf, "min_velocity", "max_velocity"));
    this.#jerkLimits = withMirroredDefault(readLimits(limitOf, "min_jerk", "max_jerk"));
    const forward = withMirroredDefault(readLimits(limitOf, "max_deceleration", "max_acceleration"));
    this.#forwardAccelerationLimits = forward;
    // In reverse, speeding up is a negative acceleration. A limit that is not set mirrors the forward one.
    const [deceleration, acceleration] = forward;
    const [reverseAcceleration, reverseDeceleration] = readLimits(
      limitOf,
      "max_acceleration_reverse",
      "max_deceleration_reverse",
    );
    this.#reverseAccelerationLimits = [
      orDefault(reverseAcceleration, -acceleration),
      orDefault(reverseDeceleration, -deceleration),
    ];
  }

  /** Moves the speed towards `target` for `seconds`, and returns the new speed. */
  step(target: number, seconds: number): number {
    if (seconds <= 0) return this.speed;
    const error = clamp(target, ...this.#velocityLimits) - this.speed;
    // From rest, the direction of travel is that of the target.
    const isReversing = this.speed === 0 ? error < 0 : this.speed < 0;
    const limits = isReversing ? this.#reverseAccelerationLimits : this.#forwardAccelerationLimits;
    const change = clamp(this.#jerkLimitedAcceleration(error, seconds), ...limits) * seconds;
    // Stop exactly at the target, even if that breaks the jerk limit for one step. Overshooting a target of zero
    // would drive the robot the other way.
    const arrives = change * error >= 0 && Math.abs(change) >= Math.abs(error) - ARRIVAL_TOLERANCE;
    const speed = clamp(arrives ? target : this.speed + change, ...this.#velocityLimits);
    this.#acceleration = arrives ? 0 : (speed - this.speed) / seconds;
    this.speed = speed;
    return speed;
  }

  reset(): void {
    this.speed = 0;
    this.#acceleration = 0;
  }

  /** The acceleration that removes a speed error fastest within the jerk limits. */
  #jerkLimitedAcceleration(error: number, seconds: number): number {
    const [minJerk, maxJerk] = this.#jerkLimits;
    // The acceleration must stay small enough for the jerk limit to bring it back to zero at the target.
    const easingJerk = error > 0 ? -minJerk : maxJerk;
    // With no error and no jerk limit the product is NaN, and no acceleration is needed.
    const ceiling = Math.sqrt(2 * Math.abs(error) * easingJerk) || 0;
    return clamp(
      clamp(error / seconds, -ceiling, ceiling),
      this.#acceleration + minJerk * seconds,
      this.#acceleration + maxJerk * seconds,
    );
  }
}
