import { FULL_DEFLECTION } from "../zones.ts";
import type { LimitParameters } from "./parameters.ts";

/** An upper bound on the chair's speed in each direction, in m/s and rad/s. None is negative. */
export interface Motion {
  readonly forward: number;
  readonly back: number;
  readonly left: number;
  readonly right: number;
}

export const AT_REST: Motion = { forward: 0, back: 0, left: 0, right: 0 };

/** A reading is capped at this multiple of the full speed, so that one wild value does not count for minutes. */
const MAX_SPEED_FACTOR = 2;

const raiseBound = (bound: number, reading: number, fullSpeed: number): number =>
  Math.max(bound, Math.min(reading, MAX_SPEED_FACTOR * fullSpeed));

/**
 * An upper bound on the chair's motion, from its odometry and its commands. The bound rises at once, and falls no
 * faster than the chair can brake. Times are monotonic milliseconds.
 */
export class Momentum {
  readonly #parameters: LimitParameters;
  #motion = AT_REST;
  #updatedAt = Number.NEGATIVE_INFINITY;

  constructor(parameters: LimitParameters) {
    this.#parameters = parameters;
  }

  /** In m/s forward and rad/s to the left. */
  measured(speed: number, turnRate: number, now: number): void {
    if (!Number.isFinite(speed + turnRate)) return;
    const { forward, back, left, right } = this.#afterBraking(now);
    const full = this.#fullSpeed();
    this.#motion = {
      forward: raiseBound(forward, speed, full.forward),
      back: raiseBound(back, -speed, full.back),
      left: raiseBound(left, turnRate, full.left),
      right: raiseBound(right, -turnRate, full.right),
    };
    this.#updatedAt = now;
  }

  /** Counts a command as motion, because the wheels will follow it before any sensor shows that. */
  commanded(forwardBack: number, leftRight: number, now: number): void {
    const { forward, back, left } = this.#fullSpeed();
    const speed = (forwardBack / FULL_DEFLECTION) * (forwardBack > 0 ? forward : back);
    this.measured(speed, (-leftRight / FULL_DEFLECTION) * left, now);
  }

  isKnown(now: number): boolean {
    return now - this.#updatedAt < this.#parameters.sensor_timeout * 1000;
  }

  /** Without a recent reading or command, the chair is assumed to be at full speed in every direction. */
  at(now: number): Motion {
    return this.isKnown(now) ? this.#motion : this.#fullSpeed();
  }

  #fullSpeed(): Motion {
    const { max_forward_speed, max_reverse_speed, max_turn_rate } = this.#parameters;
    return { forward: max_forward_speed, back: max_reverse_speed, left: max_turn_rate, right: max_turn_rate };
  }

  #afterBraking(now: number): Motion {
    const seconds = (now - this.#updatedAt) / 1000;
    const speedLost = this.#parameters.deceleration * seconds;
    const turnRateLost = this.#parameters.turn_deceleration * seconds;
    const { forward, back, left, right } = this.#motion;
    return {
      forward: Math.max(forward - speedLost, 0),
      back: Math.max(back - speedLost, 0),
      left: Math.max(left - turnRateLost, 0),
      right: Math.max(right - turnRateLost, 0),
    };
  }
}
