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

/**
 * An encoder's angle gives the travel only modulo one turn of its shaft. A longer time than this between two samples
 * is a gap, in which the number of whole turns is estimated from the wheels' speed.
 */
const MIN_GAP_S = 0.1;
/** Over a longer gap the speed before it is no guide, so the shortest travel that fits the angles is assumed. */
const MAX_BRIDGED_GAP_S = 2;
/** In m/s². It bounds the error of the travel that is estimated for a gap. */
const MAX_ACCELERATION = 2;
/** In m/s. It caps the speed used for a gap, so that a corrupt sample cannot add whole turns to later gaps. */
const MAX_WHEEL_SPEED = 4;
/** If the board's clock gains this much on ours between two samples, the board has restarted. */
const CLOCK_JUMP_MS = 60_000;

const perWheel = (wheel: (side: 0 | 1) => number): Wheels => [wheel(0), wheel(1)];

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
  /** `uncertainGaps` are those so long that the pose may have lost whole turns of an encoder. */
  readonly counts = { refused: 0, restarts: 0, gaps: 0, uncertainGaps: 0 };
  readonly #parameters: OdometryParameters;
  readonly #metresPerTurn: number;
  #last: { readonly sample: EncoderSample; readonly at: number } | undefined;
  /** In m/s. */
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
    // The board's clock is a 32-bit counter, so subtract modulo 2³². A restart then looks like a jump forward.
    const boardMs = (sample.edge_timestamp - last.sample.edge_timestamp) >>> 0;
    const hasRestarted = boardMs > arrivalMs + CLOCK_JUMP_MS;
    const isUnstamped = sample.edge_timestamp === 0 && boardMs === 0;
    const seconds = (hasRestarted || isUnstamped ? arrivalMs : boardMs) / 1000;
    if (hasRestarted) this.counts.restarts++;

    const degrees = [
      sample.left_angle - last.sample.left_angle,
      sample.right_angle - last.sample.right_angle,
    ];
    const signs = this.#parameters.encoder_signs;
    const measured = perWheel(
      (side) => ((degrees[side] ?? 0) / 360) * (signs[side] ?? 1) * this.#metresPerTurn,
    );
    if (seconds > MIN_GAP_S) {
      this.#crossGap(measured, seconds);
    } else {
      const travel = this.#unwrap(measured, [0, 0]);
      // After a restart only the arrival times are known. Samples may arrive in bursts, so those give no speed.
      if (seconds > 0 && !hasRestarted) this.#setSpeeds(travel, seconds);
      if (seconds > 0) this.#reviseGap();
      this.pose = this.#moved(this.pose, travel);
    }
    return true;
  }

  #crossGap(measured: Wheels, seconds: number): void {
    this.counts.gaps++;
    // The worst case is to speed up for half of the gap and brake for the rest. An error of over half a turn of the
    // shaft gives the wrong number of turns.
    const worstError = (MAX_ACCELERATION * seconds ** 2) / 4;
    if (worstError > this.#metresPerTurn / 2) this.counts.uncertainGaps++;
    const isBridged = seconds <= MAX_BRIDGED_GAP_S;
    const speedsBefore = this.#speeds;
    const expected = perWheel((side) => (isBridged ? speedsBefore[side] * seconds : 0));
    const travel = this.#unwrap(measured, expected);
    this.#gap = isBridged ? { start: this.pose, travel, speedsBefore, seconds } : undefined;
    this.pose = this.#moved(this.pose, travel);
    this.#setSpeeds(travel, seconds);
  }

  /** Once the speed after a gap is known, estimates its travel again from the mean of the speeds at its two ends. */
  #reviseGap(): void {
    if (!this.#gap) return;
    const { start, travel, speedsBefore, seconds } = this.#gap;
    const expected = perWheel((side) => ((speedsBefore[side] + this.#speeds[side]) / 2) * seconds);
    this.pose = this.#moved(start, this.#unwrap(travel, expected));
    this.#gap = undefined;
  }

  /** `measured`, plus the whole turns that bring it nearest to `expected`. */
  #unwrap(measured: Wheels, expected: Wheels): Wheels {
    const turn = this.#metresPerTurn;
    return perWheel((side) => measured[side] + Math.round((expected[side] - measured[side]) / turn) * turn);
  }

  #setSpeeds([left, right]: Wheels, seconds: number): void {
    const bounded = (travel: number) => clamp(travel / seconds, -MAX_WHEEL_SPEED, MAX_WHEEL_SPEED);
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
