import { arcDisplacement, clamp, ORIGIN, type PlanarPose, principalAngle } from "@bogie/geometry";
import type { OdometryParameters } from "./parameters.ts";

export interface EncoderSample {
  /** Degrees of the encoders' shafts. */
  readonly left_angle: number;
  readonly right_angle: number;
  /** Milliseconds since the board started, modulo 2³². */
  readonly edge_timestamp: number;
}

type Wheels = readonly [left: number, right: number];

/** Shaft angles tell travel only modulo a turn. Beyond this long, the wheels' speed decides between the turns. */
const GAP_S = 0.1;
/** No wheel's speed says anything about a gap longer than this. */
const LONGEST_BRIDGED_GAP_S = 2;
/** In m/s². It bounds how far the wheels can have strayed from their speeds at the two ends of a gap. */
const HARDEST_ACCELERATION = 2;
/** In m/s. A corrupt sample must not make every later gap spin the wheels. */
const FASTEST_WHEEL = 4;
/** The board's clock cannot gain this much on ours between two samples, so it has restarted from a high count. */
const CLOCK_JUMP_MS = 60_000;

const both = (wheel: (side: 0 | 1) => number): Wheels => [wheel(0), wheel(1)];

/** A stretch without samples, kept until the speed after it is known. */
interface Gap {
  readonly start: PlanarPose;
  readonly travel: Wheels;
  readonly speedsBefore: Wheels;
  readonly seconds: number;
}

/** Dead reckoning from the two wheel encoders. */
export class EncoderOdometry {
  pose: PlanarPose = ORIGIN;
  /** m/s forward, and rad/s to the left. */
  speed = 0;
  turnRate = 0;
  readonly counts = { refused: 0, restarts: 0, gaps: 0, uncertainGaps: 0 };
  readonly #parameters: OdometryParameters;
  readonly #metresPerTurn: number;
  #last: { readonly sample: EncoderSample; readonly at: number } | undefined;
  #speeds: Wheels = [0, 0];
  #gap: Gap | undefined;

  constructor(parameters: OdometryParameters) {
    this.#parameters = parameters;
    this.#metresPerTurn = parameters.wheel_circumference / parameters.gear_ratio;
  }

  reset(): void {
    this.pose = ORIGIN;
    this.#gap = undefined;
  }

  /** `now` is the time of arrival in monotonic milliseconds. False if the sample is unusable. */
  step(sample: EncoderSample, now: number): boolean {
    if (!Number.isFinite(sample.left_angle + sample.right_angle)) {
      this.counts.refused++;
      return false;
    }
    const last = this.#last;
    this.#last = { sample, at: now };
    if (!last) return true;

    const arrivalMs = now - last.at;
    const edgeMs = (sample.edge_timestamp - last.sample.edge_timestamp) >>> 0;
    const hasRestarted = edgeMs > arrivalMs + CLOCK_JUMP_MS;
    const isUnstamped = sample.edge_timestamp === 0 && edgeMs === 0;
    const seconds = (hasRestarted || isUnstamped ? arrivalMs : edgeMs) / 1000;
    if (hasRestarted) this.counts.restarts++;

    const degrees = [
      sample.left_angle - last.sample.left_angle,
      sample.right_angle - last.sample.right_angle,
    ];
    const signs = this.#parameters.encoder_signs;
    const seen = both((side) => ((degrees[side] ?? 0) / 360) * (signs[side] ?? 1) * this.#metresPerTurn);
    if (seconds > GAP_S) this.#crossGap(seen, seconds);
    else {
      const travel = this.#nearest(seen, [0, 0]);
      // Samples may arrive in bursts, so the moment of a restart gives no speed.
      if (seconds > 0 && !hasRestarted) this.#setSpeeds(travel, seconds);
      if (seconds > 0) this.#reviseGap();
      this.pose = this.#moved(this.pose, travel);
    }
    return true;
  }

  #crossGap(seen: Wheels, seconds: number): void {
    this.counts.gaps++;
    if ((HARDEST_ACCELERATION * seconds ** 2) / 4 > this.#metresPerTurn / 2) this.counts.uncertainGaps++;
    const isBridged = seconds <= LONGEST_BRIDGED_GAP_S;
    const speedsBefore = this.#speeds;
    const travel = this.#nearest(
      seen,
      both((side) => (isBridged ? speedsBefore[side] * seconds : 0)),
    );
    this.#gap = isBridged ? { start: this.pose, travel, speedsBefore, seconds } : undefined;
    this.pose = this.#moved(this.pose, travel);
    this.#setSpeeds(travel, seconds);
  }

  /** The mean of the speeds at a gap's two ends counts its turns better than the first alone. */
  #reviseGap(): void {
    if (!this.#gap) return;
    const { start, travel, speedsBefore, seconds } = this.#gap;
    const expected = both((side) => ((speedsBefore[side] + this.#speeds[side]) / 2) * seconds);
    this.pose = this.#moved(start, this.#nearest(travel, expected));
    this.#gap = undefined;
  }

  /** `seen`, plus the whole turns that bring it nearest to `expected`. */
  #nearest(seen: Wheels, expected: Wheels): Wheels {
    const turn = this.#metresPerTurn;
    return both((side) => seen[side] + Math.round((expected[side] - seen[side]) / turn) * turn);
  }

  #setSpeeds([left, right]: Wheels, seconds: number): void {
    const bounded = (travel: number) => clamp(travel / seconds, -FASTEST_WHEEL, FASTEST_WHEEL);
    this.#speeds = [bounded(left), bounded(right)];
    this.speed = (left + right) / 2 / seconds;
    this.turnRate = (right - left) / this.#parameters.wheel_base / seconds;
  }

  /** The pose after the wheels have rolled these distances. */
  #moved({ x, y, theta }: PlanarPose, [left, right]: Wheels): PlanarPose {
    const turn = (right - left) / this.#parameters.wheel_base;
    const step = arcDisplacement(theta, (left + right) / 2, turn);
    return { x: x + step.x, y: y + step.y, theta: principalAngle(theta + turn) };
  }
}
