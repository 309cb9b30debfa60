import { clamp } from "@bogie/geometry";

/** As diff_drive_controller names them. NaN is no limit, or the mirror image of its counterpart. */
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

type Range = readonly [least: number, most: number];

/** Limits one axis's jerk, then its acceleration, then its speed. */
export class SpeedLimiter {
  speed = 0;
  #acceleration = 0;
  readonly #velocity: Range;
  readonly #forward: Range;
  readonly #backward: Range;
  readonly #jerk: Range;

  /** Throws a `RangeError` for a limit that would keep it from starting or from stopping. */
  constructor(limitOf: (name: LimitName) => number) {
    const range = (least: LimitName, most: LimitName, fallback: Range = [-Infinity, Infinity]): Range => {
      const [low, high] = [limitOf(least), limitOf(most)];
      const mayBeZero = most === "max_velocity";
      if (low > 0 || (low === 0 && !mayBeZero)) throw new RangeError(`${least} must be negative, not ${low}`);
      if (high < 0 || (high === 0 && !mayBeZero))
        throw new RangeError(`${most} must be positive, not ${high}`);
      const mirrored = Number.isNaN(high) || most === "max_deceleration_reverse" ? fallback[0] : -high;
      return [Number.isNaN(low) ? mirrored : low, Number.isNaN(high) ? fallback[1] : high];
    };
    this.#velocity = range("min_velocity", "max_velocity");
    this.#jerk = range("min_jerk", "max_jerk");
    this.#forward = range("max_deceleration", "max_acceleration");
    this.#backward = range("max_acceleration_reverse", "max_deceleration_reverse", [
      -this.#forward[1],
      -this.#forward[0],
    ]);
  }

  step(wanted: number, seconds: number): number {
    if (seconds <= 0) return this.speed;
    const error = clamp(wanted, ...this.#velocity) - this.speed;
    const [jerkDown, jerkUp] = this.#jerk;
    // No more acceleration than the jerk limit can take away again in time.
    const easing = Math.sqrt(2 * Math.abs(error) * (error > 0 ? -jerkDown : jerkUp)) || 0;
    const before = this.#acceleration;
    const smooth = clamp(
      clamp(error / seconds, -easing, easing),
      before + jerkDown * seconds,
      before + jerkUp * seconds,
    );
    const limits = (this.speed || error) < 0 ? this.#backward : this.#forward;
    const change = clamp(smooth, ...limits) * seconds;
    // Arriving is worth one step's jerk: going past zero would drive the other way.
    const arrives = change * error >= 0 && Math.abs(change) >= Math.abs(error) - 1e-12;
    const speed = clamp(arrives ? wanted : this.speed + change, ...this.#velocity);
    this.#acceleration = arrives ? 0 : (speed - this.speed) / seconds;
    this.speed = speed;
    return speed;
  }

  reset(): void {
    this.speed = 0;
    this.#acceleration = 0;
  }
}
