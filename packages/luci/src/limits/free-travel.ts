import type { LimitParameters } from "./parameters.ts";
import { BEARINGS, type Surroundings } from "./surroundings.ts";

/** Metres that the chair can go, whatever its path, while it turns by up to some angle. */
export interface Travel {
  readonly forward: number;
  readonly back: number;
}

/** One entry for each angle that the chair can turn through, starting with none. */
export interface FreeTravel {
  readonly left: readonly Travel[];
  readonly right: readonly Travel[];
}

/** Going straight needs less of the side clearance, so a turn that ends beside a wall leaves a way out. */
const STRAIGHT_SHARE = 0.6;
/** Keeps a point that is already too near from blocking the very pose that the chair is in. */
const HAIR = 1e-6;
const QUARTER_TURN = Math.PI / 2;

export const turningRadius = (p: LimitParameters): number =>
  Math.hypot(Math.max(p.front_length, p.rear_length), p.half_width);

/** From 0 to `largest`, so close together that no point can pass through the clearance between two of them. */
export function turnAngles(parameters: LimitParameters, smallest: number, largest: number): number[] {
  const widest = Math.min(parameters.side_clearance / turningRadius(parameters), 0.1);
  const angles = [0];
  for (let angle = Math.min(smallest, widest); angle < Math.min(largest, QUARTER_TURN); ) {
    angles.push(angle);
    angle += Math.min(angle * 0.75, widest);
  }
  return [...angles, largest];
}

/** Sweeps the chair's outline through the points around it. */
export class Sweep {
  readonly #parameters: LimitParameters;
  readonly #angles: readonly number[];
  readonly #x = new Float64Array(BEARINGS);
  readonly #y = new Float64Array(BEARINGS);
  /** The gap to keep from each point. One that is nearer than the clearance must just come no nearer. */
  readonly #gap = new Float64Array(BEARINGS);
  #count = 0;
  #nearest = 0;

  constructor(parameters: LimitParameters, angles: readonly number[]) {
    this.#parameters = parameters;
    this.#angles = angles;
  }

  measure(surroundings: Surroundings): FreeTravel {
    this.#gather(surroundings);
    const { insideAhead, insideBehind } = surroundings;
    const { forward, back } = this.#travelAt(0, 1) ?? { forward: 0, back: 0 };
    const straight = { forward: insideAhead ? 0 : forward, back: insideBehind ? 0 : back };
    if (insideAhead || insideBehind) return { left: [straight], right: [straight] };
    return { left: this.#turn(straight, 1), right: this.#turn(straight, -1) };
  }

  #gather({ x: xs, y: ys, squaredRange }: Surroundings): void {
    const { front_length, rear_length, half_width, side_clearance } = this.#parameters;
    let nearest = Number.POSITIVE_INFINITY;
    let count = 0;
    for (let bearing = 0; bearing < squaredRange.length; bearing++) {
      const squared = squaredRange[bearing] ?? 0;
      if (squared === Number.POSITIVE_INFINITY) continue;
      const x = xs[bearing] ?? 0;
      const y = ys[bearing] ?? 0;
      const gap = Math.max(x - front_length, -rear_length - x, Math.abs(y) - half_width);
      this.#x[count] = x;
      this.#y[count] = y;
      this.#gap[count++] = Math.min(side_clearance, gap - HAIR);
      nearest = Math.min(nearest, squared);
    }
    this.#count = count;
    this.#nearest = Math.sqrt(nearest);
  }

  #turn(straight: Travel, mirror: 1 | -1): Travel[] {
    const travels = [straight];
    let { forward, back } = straight;
    for (const angle of this.#angles.slice(1)) {
      const travel = angle > QUARTER_TURN ? this.#travelAtAnyAngle() : this.#travelAt(angle, mirror);
      if (!travel) break;
      forward = Math.min(forward, travel.forward);
      back = Math.min(back, travel.back);
      travels.push({ forward, back });
    }
    return travels;
  }

  /**
   * Looks from the chair once it has turned left by `angle`. It got there along headings up to `angle` to the right
   * of its own, so its outline has swept a corridor that flares by that much: to the right if it went forward, and
   * to the left if it went back. Undefined if the turn alone comes too near a point.
   */
  #travelAt(angle: number, mirror: 1 | -1): Travel | undefined {
    const {
      front_length: front,
      rear_length: rear,
      half_width,
      clearance,
      side_clearance,
    } = this.#parameters;
    const widestGap = angle === 0 ? side_clearance * STRAIGHT_SHARE : side_clearance;
    const endGap = Math.max(clearance, side_clearance);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    let forward = Number.POSITIVE_INFINITY;
    let back = Number.POSITIVE_INFINITY;
    for (let index = 0; index < this.#count; index++) {
      const pointX = this.#x[index] ?? 0;
      const pointY = (this.#y[index] ?? 0) * mirror;
      const gap = Math.min(this.#gap[index] ?? 0, widestGap);
      const x = pointX * cos + pointY * sin;
      const y = pointY * cos - pointX * sin;
      const aside = Math.abs(y) - half_width - gap;
      const ahead = x - front - endGap;
      const behind = -x - rear - endGap;
      if (aside < 0) {
        if (x < front + gap && x > -rear - gap) return undefined;
        if (x > 0 && ahead < forward) forward = ahead;
        if (x < 0 && behind < back) back = behind;
      } else if (y < 0) {
        if (aside < forward * sin && ahead < forward && (x + rear + gap) * sin > aside * cos)
          forward = Math.max(aside / sin, ahead);
      } else if (aside < back * sin && behind < back && (front + gap - x) * sin > aside * cos) {
        back = Math.max(aside / sin, behind);
      }
    }
    return { forward: Math.max(forward, 0), back: Math.max(back, 0) };
  }

  /** Beyond a quarter turn the chair may end up anywhere, so it counts as a disc. */
  #travelAtAnyAngle(): Travel | undefined {
    const { clearance, side_clearance } = this.#parameters;
    const free = this.#nearest - turningRadius(this.#parameters) - Math.max(clearance, side_clearance);
    return free < 0 ? undefined : { forward: free, back: free };
  }
}
