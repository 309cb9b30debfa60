import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { LIMIT_FIELDS, type LimitedZone, ZONE_EDGES, Zone } from "../zones.ts";
import { type FreeTravel, Sweep, type Travel, turnAngles, turningRadius } from "./free-travel.ts";
import type { Motion } from "./momentum.ts";
import type { LimitParameters } from "./parameters.ts";
import { speedToStopWithin, stoppingDistance } from "./stopping.ts";
import type { Surroundings } from "./surroundings.ts";

type Way = keyof Travel;
type Side = keyof FreeTravel;

/** Everything that a stick within one zone can ask for. */
interface Demand {
  readonly zone: LimitedZone;
  readonly ways: readonly Way[];
  readonly sides: readonly Side[];
  /** The furthest that each axis goes within the zone, as a fraction of full throw. */
  readonly throws: readonly [fb: number, rl: number];
  /** Speed and steering compete for room. The larger an axis's number, the sooner it gives way to the other. */
  readonly yields: readonly [fb: number, rl: number];
}

const tangent = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);
const ALONG = { sides: ["left", "right"], throws: [1, tangent(ZONE_EDGES[0])], yields: [0.02, 2] } as const;
const DIAGONAL = { throws: [1, 1], yields: [0.1, 0.1] } as const;
const ON_THE_SPOT = {
  ways: ["forward", "back"],
  throws: [tangent(90 - ZONE_EDGES[1]), 1],
  yields: [4, 0.02],
} as const;

/** The stick's side is the way that the chair turns, also in reverse, where the zones are named for the tail. */
const DEMANDS: readonly Demand[] = [
  { zone: Zone.Front, ways: ["forward"], ...ALONG },
  { zone: Zone.Back, ways: ["back"], ...ALONG },
  { zone: Zone.FrontLeft, ways: ["forward"], sides: ["left"], ...DIAGONAL },
  { zone: Zone.FrontRight, ways: ["forward"], sides: ["right"], ...DIAGONAL },
  { zone: Zone.BackRight, ways: ["back"], sides: ["left"], ...DIAGONAL },
  { zone: Zone.BackLeft, ways: ["back"], sides: ["right"], ...DIAGONAL },
  { zone: Zone.Left, sides: ["left"], ...ON_THE_SPOT },
  { zone: Zone.Right, sides: ["right"], ...ON_THE_SPOT },
];

/** A smaller limit becomes 0, so that the chair stops instead of creeping for ever. */
const SMALLEST_LIMIT = 0.03;
/** A turn that would end within this many radians is a gyroscope's noise. */
const NO_TURN = 0.003;
const ROUNDING = 1e-9;

/** Turns the points around a chair into limits under which it can always stop short of them. */
export class ZoneModel {
  /** A point further than this many metres from the axle's middle limits nothing. */
  readonly reach: number;
  readonly #parameters: LimitParameters;
  /** The longest that the chair may go on under one set of limits before it brakes, s. */
  readonly #delay: number;
  readonly #angles: readonly number[];
  readonly #sweep: Sweep;

  constructor(parameters: LimitParameters) {
    const { max_turn_rate, turn_deceleration, max_forward_speed, max_reverse_speed } = parameters;
    this.#parameters = parameters;
    this.#delay = parameters.reaction_time + Math.max(parameters.hold_time, parameters.sensor_timeout);
    const turnAt = (limit: number) => stoppingDistance(limit * max_turn_rate, this.#delay, turn_deceleration);
    this.#angles = turnAngles(parameters, turnAt(SMALLEST_LIMIT), turnAt(1));
    this.#sweep = new Sweep(parameters, this.#angles);
    const fastest = Math.max(max_forward_speed, max_reverse_speed);
    this.reach =
      turningRadius(parameters) +
      parameters.clearance +
      parameters.side_clearance +
      stoppingDistance(fastest, this.#delay, parameters.deceleration);
  }

  /** `age` is that of the oldest points, in seconds. */
  limits(surroundings: Surroundings, motion: Motion, age = 0): LuciZoneScaling {
    const free = this.#sweep.measure(surroundings);
    const { reaction_time, deceleration, turn_deceleration } = this.#parameters;
    const coast = (speed: number, braking: number) => stoppingDistance(speed, reaction_time + age, braking);
    // Whatever the stick does next, the present motion has to run out: it bounds the other axis in every zone.
    const [forward, back] = [coast(motion.forward, deceleration), coast(motion.back, deceleration)];
    const lastStep = (side: Side): number =>
      Math.max(
        0,
        free[side].findLastIndex((travel) => travel.forward >= forward && travel.back >= back),
      );
    const whileTurning = (side: Side): Travel | undefined => {
      const angle = coast(motion[side], turn_deceleration) - NO_TURN;
      return free[side][this.#angles.findIndex((step) => step >= angle)] ?? free[side].at(-1);
    };
    const steps = { left: lastStep("left"), right: lastStep("right") };
    const turning = [whileTurning("left"), whileTurning("right")];

    const limits = LuciZoneScaling.create();
    for (const demand of DEMANDS) {
      const { zone, ways, sides, throws } = demand;
      const best = this.#choose(demand, free);
      const step = Math.min(best.step, ...sides.map((side) => steps[side]));
      // A chair that is too fast for the turn that it is asked for slows down first.
      const slowing = sides.length === 1 && step < best.step ? (1 + step / best.step) / 2 : 1;
      const fb = Math.min(best.fb * slowing, this.#speedLimit(turning, ways));
      const [fbField, rlField] = LIMIT_FIELDS[zone];
      limits[fbField] = publishable(fb, throws[0]);
      limits[rlField] = publishable(this.#turnLimit(step), throws[1]);
    }
    return limits;
  }

  /** Every step of turn has a speed that is safe with it. This picks the pair that suits the zone best. */
  #choose({ ways, sides, throws, yields }: Demand, free: FreeTravel): { step: number; fb: number } {
    let best = { step: 0, fb: 0, worth: 0 };
    for (let step = 0; sides.every((side) => step < free[side].length); step++) {
      const fb = this.#speedLimit(
        sides.map((side) => free[side][step]),
        ways,
      );
      const rl = this.#turnLimit(step);
      const worth = (Math.min(fb / throws[0], 1) + yields[0]) * (Math.min(rl / throws[1], 1) + yields[1]);
      if (worth > best.worth) best = { step, fb, worth };
      if (rl >= throws[1]) break;
    }
    return best;
  }

  #speedLimit(travels: readonly (Travel | undefined)[], ways: readonly Way[]): number {
    const { deceleration, max_forward_speed, max_reverse_speed } = this.#parameters;
    let limit = 1;
    for (const way of ways) {
      const top = way === "forward" ? max_forward_speed : max_reverse_speed;
      for (const travel of travels)
        limit = Math.min(limit, speedToStopWithin(travel?.[way] ?? 0, this.#delay, deceleration) / top);
    }
    return limit;
  }

  #turnLimit(step: number): number {
    const { turn_deceleration, max_turn_rate } = this.#parameters;
    return speedToStopWithin(this.#angles[step] ?? 0, this.#delay, turn_deceleration) / max_turn_rate;
  }
}

/** Whole hundredths, like the stick. A limit that the zone's stick cannot reach is no limit. */
function publishable(limit: number, furthestThrow: number): number {
  if (limit + ROUNDING >= furthestThrow) return 1;
  return limit + ROUNDING < SMALLEST_LIMIT ? 0 : Math.floor((limit + ROUNDING) * 100) / 100;
}
