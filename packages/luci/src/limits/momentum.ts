import { FULL_THROW } from "../zones.ts";
import type { LimitParameters } from "./parameters.ts";

/** The most that the chair may be doing in each direction: m/s and rad/s, none negative. */
export interface Motion {
  readonly forward: number;
  readonly back: number;
  readonly left: number;
  readonly right: number;
}

export const AT_REST: Motion = { forward: 0, back: 0, left: 0, right: 0 };

/** A bound on the chair's motion, from what it measures and what it has been told. Times are monotonic ms. */
export class Momentum {
  readonly #parameters: LimitParameters;
  #motion = AT_REST;
  #heardAt = Number.NEGATIVE_INFINITY;

  constructor(parameters: LimitParameters) {
    this.#parameters = parameters;
  }

  /** In m/s forward and rad/s to the left. */
  measured(speed: number, turnRate: number, now: number): void {
    if (!Number.isFinite(speed + turnRate)) return;
    const { forward, back, left, right } = this.#braked(now);
    const top = this.#top();
    // The ceiling keeps one wild reading from counting for minutes.
    const raise = (held: number, seen: number, most: number) => Math.max(held, Math.min(seen, 2 * most));
    this.#motion = {
      forward: raise(forward, speed, top.forward),
      back: raise(back, -speed, top.back),
      left: raise(left, turnRate, top.left),
      right: raise(right, -turnRate, top.right),
    };
    this.#heardAt = now;
  }

  /** A command on its way to the wheels is motion that no sensor shows yet. */
  commanded(forwardBack: number, leftRight: number, now: number): void {
    const { forward, back, left } = this.#top();
    const speed = (forwardBack / FULL_THROW) * (forwardBack > 0 ? forward : back);
    this.measured(speed, (-leftRight / FULL_THROW) * left, now);
  }

  isKnown(now: number): boolean {
    return now - this.#heardAt < this.#parameters.sensor_timeout * 1000;
  }

  /** With no word of its motion, the chair may be at full speed in any direction. */
  at(now: number): Motion {
    return this.isKnown(now) ? this.#motion : this.#top();
  }

  #top(): Motion {
    const { max_forward_speed, max_reverse_speed, max_turn_rate } = this.#parameters;
    return { forward: max_forward_speed, back: max_reverse_speed, left: max_turn_rate, right: max_turn_rate };
  }

  #braked(now: number): Motion {
    const seconds = (now - this.#heardAt) / 1000;
    const [speed, turn] = [
      this.#parameters.deceleration * seconds,
      this.#parameters.turn_deceleration * seconds,
    ];
    const { forward, back, left, right } = this.#motion;
    return {
      forward: Math.max(forward - speed, 0),
      back: Math.max(back - speed, 0),
      left: Math.max(left - turn, 0),
      right: Math.max(right - turn, 0),
    };
  }
}
