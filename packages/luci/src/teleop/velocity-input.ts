import { OperatorGate, type Origin, type Verdict } from "@bogie/safety";
import type { Stick } from "../scale.ts";
import type { Calibration } from "./calibration.ts";

export interface Velocity {
  readonly linear: { readonly x: number };
  readonly angular: { readonly z: number };
}

/** The stick that the latest `cmd_vel` asks for, while that is fresh. Times are monotonic milliseconds. */
export class VelocityInput {
  readonly #calibration: Calibration;
  readonly #gate: OperatorGate<Velocity>;

  constructor(calibration: Calibration, timeoutMs: number) {
    this.#calibration = calibration;
    // A planner sends no zero velocity before it starts, so it would never be armed (allowed to drive). Every valid
    // velocity is therefore classed as neutral, which arms its sender.
    this.#gate = new OperatorGate({
      timeoutMs,
      armingMs: 0,
      classify({ linear: { x }, angular: { z } }) {
        if (!Number.isFinite(x) || !Number.isFinite(z)) return "invalid";
        return x === 0 && z === 0 ? "resting" : "neutral";
      },
    });
  }

  /** Why the stick is centred whatever was asked for. */
  get stop(): string | undefined {
    return this.#gate.stop;
  }

  input(velocity: Velocity, origin: Origin, now: number): Verdict {
    return this.#gate.input(velocity, origin, now);
  }

  stick(now: number): Stick {
    this.#gate.advance(now);
    const velocity = this.#gate.current?.input;
    return this.#calibration.stickFor(velocity?.linear.x ?? 0, velocity?.angular.z ?? 0);
  }
}
