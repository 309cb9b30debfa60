import type { PointSink } from "./cloud.ts";
import type { LimitParameters } from "./parameters.ts";

export type Outline = Pick<LimitParameters, "front_length" | "rear_length" | "half_width">;

/** Each is 0.3° to 0.6° wide: under 1 cm at the chair's corners. */
export const BEARINGS = 720;
/** Just under a quarter, so that straight behind still has a place. */
const PER_QUADRANT = BEARINGS / 4 - 0.01;

/** The nearest point on each bearing from the axle's middle, with x forward and y left. A cloud of any size fits. */
export class Surroundings implements PointSink {
  readonly x: Float64Array = new Float64Array(BEARINGS);
  readonly y: Float64Array = new Float64Array(BEARINGS);
  /** Infinite on a bearing with no point. */
  readonly squaredRange: Float64Array = new Float64Array(BEARINGS).fill(Number.POSITIVE_INFINITY);
  /** Points within the outline are kept apart, so that they hide nothing behind them. */
  insideAhead = false;
  insideBehind = false;
  readonly #front: number;
  readonly #rear: number;
  readonly #halfWidth: number;

  constructor({ front_length, rear_length, half_width }: Outline) {
    this.#front = front_length;
    this.#rear = rear_length;
    this.#halfWidth = half_width;
  }

  clear(): void {
    this.squaredRange.fill(Number.POSITIVE_INFINITY);
    this.insideAhead = false;
    this.insideBehind = false;
  }

  add(x: number, y: number): void {
    const aside = Math.abs(y);
    if (aside <= this.#halfWidth && x <= this.#front && x >= -this.#rear) {
      if (x >= 0) this.insideAhead = true;
      else this.insideBehind = true;
      return;
    }
    // Any measure that grows with the angle will do, and this costs far less than atan2.
    const fromAhead = ((1 - x / (Math.abs(x) + aside)) * PER_QUADRANT) | 0;
    const bearing = 2 * fromAhead + Number(y < 0);
    this.#keep(bearing, x, y, x * x + y * y);
  }

  /** Takes in those points of `other` that are within `range` metres. */
  merge(other: Surroundings, range: number): void {
    const { x, y, squaredRange } = other;
    for (let bearing = 0; bearing < BEARINGS; bearing++) {
      const squared = squaredRange[bearing] ?? 0;
      if (squared <= range * range) this.#keep(bearing, x[bearing] ?? 0, y[bearing] ?? 0, squared);
    }
    this.insideAhead ||= other.insideAhead;
    this.insideBehind ||= other.insideBehind;
  }

  #keep(bearing: number, x: number, y: number, squared: number): void {
    if (!(squared < (this.squaredRange[bearing] ?? 0))) return;
    this.squaredRange[bearing] = squared;
    this.x[bearing] = x;
    this.y[bearing] = y;
  }
}
