// How far the chair can drive, and how far it can turn, before its outline comes too near a point.
import type { LimitParameters } from "./parameters.ts";
import { BEARINGS, type Surroundings } from "./surroundings.ts";

/** How many metres the chair can drive, on any path that turns by no more than a given angle. */
export interface Travel {
  readonly forward: number;
  readonly back: number;
}

/** For each side, the `Travel` at each of the `turnAngles`, up to the largest that the chair has room to turn by. */
export interface FreeTravel {
  readonly left: readonly Travel[];
  readonly right: readonly Travel[];
}

/** Driving straight needs only this share of the side clearance, so the chair can leave a wall that it turned up to. */
const STRAIGHT_CLEARANCE_SHARE = 0.6;
/** Taken off the gap to a point that is already too near, so that the chair's present pose is no collision. */
const GAP_EPSILON = 1e-6;
const QUARTER_TURN = Math.PI / 2;
/** In radians. */
const MAX_ANGLE_STEP = 0.1;
/** Near zero, each angle is this much larger than the one before, which gives fine steps for slow turns. */
const ANGLE_GROWTH = 0.75;

/** The factor for a point's y. A turn to the right is checked as a turn to the left among mirrored points. */
const LEFT = 1;
const RIGHT = -1;
type Side = typeof LEFT | typeof RIGHT;

/** The distance from the axle's middle to the furthest corner of the outline. */
export const turningRadius = ({ front_length, rear_length, half_width }: LimitParameters): number =>
  Math.hypot(Math.max(front_length, rear_length), half_width);

/**
 * The angles at which a turn is checked, from 0 to `largest`. Up to a quarter turn, no corner of the chair moves by
 * more than the side clearance from one angle to the next, so no point can slip through unchecked.
 */
export function turnAngles(parameters: LimitParameters, smallest: number, largest: number): number[] {
  const maxStep = Math.min(parameters.side_clearance / turningRadius(parameters), MAX_ANGLE_STEP);
  const angles = [0];
  let angle = Math.min(smallest, maxStep);
  while (angle < Math.min(largest, QUARTER_TURN)) {
    angles.push(angle);
    angle += Math.min(angle * ANGLE_GROWTH, maxStep);
  }
  return [...angles, largest];
}

/** Sweeps the chair's outline through the points around it. */
export class Sweep {
  readonly #parameters: LimitParameters;
  readonly #angles: readonly number[];
  readonly #x = new Float64Array(BEARINGS);
  readonly #y = new Float64Array(BEARINGS);
  /** The gap to keep from each point. For a point that is already within the clearance, it is the present gap. */
  readonly #gap = new Float64Array(BEARINGS);
  #count = 0;
  #nearestRange = 0;

  constructor(parameters: LimitParameters, angles: readonly number[]) {
    this.#parameters = parameters;
    this.#angles = angles;
  }

  measure(surroundings: Surroundings): FreeTravel {
    this.#collectPoints(surroundings);
    const { insideAhead, insideBehind } = surroundings;
    const { forward, back } = this.#travelAt(0, LEFT) ?? { forward: 0, back: 0 };
    const straight = { forward: insideAhead ? 0 : forward, back: insideBehind ? 0 : back };
    // With a point inside the outline, the chair may not turn at all.
    if (insideAhead || insideBehind) return { left: [straight], right: [straight] };
    return { left: this.#sweepTurn(straight, LEFT), right: this.#sweepTurn(straight, RIGHT) };
  }

  #collectPoints({ x: xs, y: ys, squaredRange }: Surroundings): void {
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
      this.#gap[count] = Math.min(side_clearance, gap - GAP_EPSILON);
      count++;
      nearest = Math.min(nearest, squared);
    }
    this.#count = count;
    this.#nearestRange = Math.sqrt(nearest);
  }

  /** A turn passes through every smaller angle, so the travel can only shrink from one angle to the next. */
  #sweepTurn(straight: Travel, side: Side): Travel[] {
    const travels = [straight];
    let { forward, back } = straight;
    for (const angle of this.#angles.slice(1)) {
      const travel = angle > QUARTER_TURN ? this.#travelAtAnyAngle() : this.#travelAt(angle, side);
      if (!travel) break;
      forward = Math.min(forward, travel.forward);
      back = Math.min(back, travel.back);
      travels.push({ forward, back });
    }
    return travels;
  }

  /**
   * The free travel of a chair that turns left by `angle`, or undefined if the turn alone comes too near a point.
   *
   * The points are rotated into the frame of the turned chair. On its way the chair had headings up to `angle` to the
   * right of its final one. So it sweeps a corridor as wide as itself, and beside that a wedge that opens by `angle`:
   * on the right when it drives forward, and on the left when it reverses.
   */
  #travelAt(angle: number, side: Side): Travel | undefined {
    const {
      front_length: front,
      rear_length: rear,
      half_width,
      clearance,
      side_clearance,
    } = this.#parameters;
    const widestGap = angle === 0 ? side_clearance * STRAIGHT_CLEARANCE_SHARE : side_clearance;
    const endGap = Math.max(clearance, side_clearance);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    let forward = Number.POSITIVE_INFINITY;
    let back = Number.POSITIVE_INFINITY;
    for (let index = 0; index < this.#count; index++) {
      const pointX = this.#x[index] ?? 0;
      const pointY = (this.#y[index] ?? 0) * side;
      const gap = Math.min(this.#gap[index] ?? 0, widestGap);
      const x = pointX * cos + pointY * sin;
      const y = pointY * cos - pointX * sin;
      const roomBeside = Math.abs(y) - half_width - gap;
      const roomAhead = x - front - endGap;
      const roomBehind = -x - rear - endGap;
      if (roomBeside < 0) {
        // The point is in the corridor.
        const touchesOutline = x < front + gap && x > -rear - gap;
        if (touchesOutline) return undefined;
        if (x > 0 && roomAhead < forward) forward = roomAhead;
        if (x < 0 && roomBehind < back) back = roomBehind;
      } else if (y < 0) {
        // The point is on the right, where it can limit driving forward.
        const isWithinReach = roomBeside < forward * sin && roomAhead < forward;
        const isInWedge = (x + rear + gap) * sin > roomBeside * cos;
        if (isWithinReach && isInWedge) forward = Math.max(roomBeside / sin, roomAhead);
      } else {
        // The point is on the left, where it can limit reversing.
        const isWithinReach = roomBeside < back * sin && roomBehind < back;
        const isInWedge = (front + gap - x) * sin > roomBeside * cos;
        if (isWithinReach && isInWedge) back = Math.max(roomBeside / sin, roomBehind);
      }
    }
    return { forward: Math.max(forward, 0), back: Math.max(back, 0) };
  }

  /** Beyond a quarter turn the chair may drive in any direction, so its outline is treated as a disc. */
  #travelAtAnyAngle(): Travel | undefined {
    const { clearance, side_clearance } = this.#parameters;
    const free = this.#nearestRange - turningRadius(this.#parameters) - Math.max(clearance, side_clearance);
    return free < 0 ? undefined : { forward: free, back: free };
  }
}
