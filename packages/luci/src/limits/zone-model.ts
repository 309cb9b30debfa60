import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { LIMIT_FIELDS, type LimitedZone, ZONE_EDGES, Zone } from "../zones.ts";
import { type FreeTravel, Sweep, type Travel, turnAngles, turningRadius } from "./free-travel.ts";
import type { Motion } from "./momentum.ts";
import type { LimitParameters } from "./parameters.ts";
import { speedToStopWithin, stoppingDistance } from "./stopping.ts";
import type { Surroundings } from "./surroundings.ts";

type Direction = keyof Travel;
type Side = keyof FreeTravel;

/** One number for each axis of the stick. */
interface PerAxis {
  readonly speed: number;
  readonly turn: number;
}

/** Every motion that a stick within one zone can ask for. */
interface ZoneMotions {
  readonly zone: LimitedZone;
  readonly directions: readonly Direction[];
  readonly sides: readonly Side[];
  /** The furthest that each axis goes within the zone, as a fraction of full deflection. */
  readonly maxDeflection: PerAxis;
  /**
   * Speed and turning compete for room, and the model maximises the product of the two. Each axis has this added
   * first, so an axis with a large offset matters little, and is the first to be limited.
   */
  readonly scoreOffset: PerAxis;
}

const tangent = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);
const STRAIGHT = {
  sides: ["left", "right"],
  maxDeflection: { speed: 1, turn: tangent(ZONE_EDGES[0]) },
  scoreOffset: { speed: 0.02, turn: 2 },
} as const;
const DIAGONAL = { maxDeflection: { speed: 1, turn: 1 }, scoreOffset: { speed: 0.1, turn: 0.1 } } as const;
const ON_THE_SPOT = {
  directions: ["forward", "back"],
  maxDeflection: { speed: tangent(90 - ZONE_EDGES[1]), turn: 1 },
  scoreOffset: { speed: 4, turn: 0.02 },
} as const;

/** A side is the way that the chair turns. The rear zones are named for where its tail goes, which is the other way. */
const ZONE_MOTIONS: readonly ZoneMotions[] = [
  { zone: Zone.Front, directions: ["forward"], ...STRAIGHT },
  { zone: Zone.Back, directions: ["back"], ...STRAIGHT },
  { zone: Zone.FrontLeft, directions: ["forward"], sides: ["left"], ...DIAGONAL },
  { zone: Zone.FrontRight, directions: ["forward"], sides: ["right"], ...DIAGONAL },
  { zone: Zone.BackRight, directions: ["back"], sides: ["left"], ...DIAGONAL },
  { zone: Zone.BackLeft, directions: ["back"], sides: ["right"], ...DIAGONAL },
  { zone: Zone.Left, sides: ["left"], ...ON_THE_SPOT },
  { zone: Zone.Right, sides: ["right"], ...ON_THE_SPOT },
];

/** A smaller limit becomes 0, so that the chair stops instead of creeping for ever. */
const SMALLEST_LIMIT = 0.03;
/** A turn that would end within this many radians is taken to be the gyroscope's noise. */
const TURN_NOISE = 0.003;
/** Keeps a floating-point error from rounding a limit down by a whole hundredth. */
const EPSILON = 1e-9;

/** Turns the points around a chair into limits under which it can always stop short of them. */
export class ZoneModel {
  /** A point further than this many metres from the axle's middle limits nothing. */
  readonly reach: number;
  readonly #parameters: LimitParameters;
  /** The longest that the chair may go on under one set of limits before it brakes, s. */
  readonly #delay: number;
  /** The angles at which a turn is checked. A "step" is an index into these, and into the lists of `FreeTravel`. */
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
    // Whatever the stick does next, the chair must first brake out of its present motion. So in every zone its
    // present speed bounds the turn, and its present turn bounds the speed.
    const delay = this.#parameters.reaction_time + age;
    const maxStep = {
      left: this.#maxStepAtSpeed(free.left, motion, delay),
      right: this.#maxStepAtSpeed(free.right, motion, delay),
    };
    const travelsInPresentTurn = [
      this.#travelAtTurnRate(free.left, motion.left, delay),
      this.#travelAtTurnRate(free.right, motion.right, delay),
    ];

    const limits = LuciZoneScaling.create();
    for (const zoneMotions of ZONE_MOTIONS) {
      const { zone, directions, sides, maxDeflection } = zoneMotions;
      const best = this.#chooseTurnAndSpeed(zoneMotions, free);
      const step = Math.min(best.step, ...sides.map((side) => maxStep[side]));
      // A chair that is too fast for the turn that this zone asks for is slowed, by up to half, so that it can turn.
      const isTooFastToTurn = sides.length === 1 && step < best.step;
      const slowing = isTooFastToTurn ? (1 + step / best.step) / 2 : 1;
      const speedLimit = Math.min(
        best.speedLimit * slowing,
        this.#speedLimit(travelsInPresentTurn, directions),
      );
      const [speedField, turnField] = LIMIT_FIELDS[zone];
      limits[speedField] = roundLimit(speedLimit, maxDeflection.speed);
      limits[turnField] = roundLimit(this.#turnLimit(step), maxDeflection.turn);
    }
    return limits;
  }

  /** The largest step of turn that still leaves room to stop from the present speed. */
  #maxStepAtSpeed(travels: readonly Travel[], motion: Motion, delay: number): number {
    const { deceleration } = this.#parameters;
    const forward = stoppingDistance(motion.forward, delay, deceleration);
    const back = stoppingDistance(motion.back, delay, deceleration);
    const step = travels.findLastIndex((travel) => travel.forward >= forward && travel.back >= back);
    return Math.max(0, step);
  }

  /** The free travel at the angle where the present turn would end, or else at the largest angle that has room. */
  #travelAtTurnRate(travels: readonly Travel[], turnRate: number, delay: number): Travel | undefined {
    const stoppingAngle = stoppingDistance(turnRate, delay, this.#parameters.turn_deceleration) - TURN_NOISE;
    const step = this.#angles.findIndex((angle) => angle >= stoppingAngle);
    return travels[step] ?? travels.at(-1);
  }

  /** Each step of turn has a speed limit that is safe with it. This picks the pair that suits the zone best. */
  #chooseTurnAndSpeed(
    { directions, sides, maxDeflection, scoreOffset }: ZoneMotions,
    free: FreeTravel,
  ): { step: number; speedLimit: number } {
    const stepCount = Math.min(...sides.map((side) => free[side].length));
    let best = { step: 0, speedLimit: 0, score: 0 };
    for (let step = 0; step < stepCount; step++) {
      const travels = sides.map((side) => free[side][step]);
      const speedLimit = this.#speedLimit(travels, directions);
      const turnLimit = this.#turnLimit(step);
      const speedScore = Math.min(speedLimit / maxDeflection.speed, 1) + scoreOffset.speed;
      const turnScore = Math.min(turnLimit / maxDeflection.turn, 1) + scoreOffset.turn;
      const score = speedScore * turnScore;
      if (score > best.score) best = { step, speedLimit, score };
      // A stick in this zone cannot ask for a faster turn.
      if (turnLimit >= maxDeflection.turn) break;
    }
    return best;
  }

  /** The fraction of full speed from which the chair stops within each of `travels`, in each of `directions`. */
  #speedLimit(travels: readonly (Travel | undefined)[], directions: readonly Direction[]): number {
    const { deceleration, max_forward_speed, max_reverse_speed } = this.#parameters;
    let limit = 1;
    for (const direction of directions) {
      const fullSpeed = direction === "forward" ? max_forward_speed : max_reverse_speed;
      for (const travel of travels) {
        const safeSpeed = speedToStopWithin(travel?.[direction] ?? 0, this.#delay, deceleration);
        limit = Math.min(limit, safeSpeed / fullSpeed);
      }
    }
    return limit;
  }

  /** The fraction of the full turn rate from which the chair stops within that step's angle. */
  #turnLimit(step: number): number {
    const { turn_deceleration, max_turn_rate } = this.#parameters;
    return speedToStopWithin(this.#angles[step] ?? 0, this.#delay, turn_deceleration) / max_turn_rate;
  }
}

/** Rounds down to hundredths, the stick's own resolution. A limit that the zone's stick cannot exceed becomes 1. */
function roundLimit(limit: number, maxDeflection: number): number {
  const padded = limit + EPSILON;
  if (padded >= maxDeflection) return 1;
  if (padded < SMALLEST_LIMIT) return 0;
  return Math.floor(padded * 100) / 100;
}
