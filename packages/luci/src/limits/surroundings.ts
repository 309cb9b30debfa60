import type { PointSink } from "./cloud.ts";
import type { LimitParameters } from "./parameters.ts";

export type Outline = Pick<LimitParameters, "front_length" | "rear_length" | "half_width">;

/** The number of angular bins around the chair. Each is 0.3° to 0.6° wide, which is under 1 cm at its corners. */
export const BEARINGS = 720;
/** Just under a quarter of the bins, so that a point straight behind falls into the last bin and not past it. */
const BINS_PER_QUADRANT = BEARINGS / 4 - 0.01;

/**
 * The nearest point on each bearing from the axle's middle, with x forward and y left. Its size is fixed, however
 * large the cloud is.
 */
export class Surroundings implements PointSink {
  readonly x: Float64Array = new Float64Array(BEARINGS);
  readonly y: Float64Array = new Float64Array(BEARINGS);
  /** Infinite on a bearing with no point. */
  readonly squaredRange: Float64Array = new Float64Array(BEARINGS).fill(Number.POSITIVE_INFINITY);
  /** A point within the outline sets one of these flags and takes no bin, so it hides no point beyond it. */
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
    const sideways = Math.abs(y);
    if (sideways <= this.#halfWidth && x <= this.#front && x >= -this.#rear) {
      if (x >= 0) this.insideAhead = true;
      else this.insideBehind = true;
      return;
    }
    // The pseudo-angle grows with the true angle, from 0 straight ahead to 2 straight behind. It is much cheaper
    // than atan2.
    const pseudoAngle = 1 - x / (Math.abs(x) + sideways);
    const binsFromAhead = (pseudoAngle * BINS_PER_QUADRANT) | 0;
    // Even bins are on the left, and odd ones on the right.
    const bearing = 2 * binsFromAhead + Number(y < 0);
    this.#keepIfNearest(bearing, x, y, x * x + y * y);
  }

  /** Adds those points of `other` that are within `range` metres. */
  merge(other: Surroundings, range: number): void {
    const { x, y, squaredRange } = other;
    for (let bearing = 0; bearing < BEARINGS; bearing++) {
      const squared = squaredRange[bearing] ?? 0;
      if (squared <= range * range) this.#keepIfNearest(bearing, x[bearing] ?? 0, y[bearing] ?? 0, squared);
    }
    this.insideAhead ||= other.insideAhead;
    this.insideBehind ||= other.insideBehind;
  }

  #keepIfNearest(bearing: number, x: number, y: number, squared: number): void {
    // Written this way round so that NaN is dropped.
    if (!(squared < (this.squaredRange[bearing] ?? 0))) return;
    this.squaredRange[bearing] = squared;
    this.x[bearing] = x;
    this.y[bearing] = y;
  }
}
