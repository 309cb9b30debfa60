import { type Origin, SenderClock, SenderTable } from "@bogie/safety";
import type { AutonomyParameters } from "../parameters.ts";
import type { ControllerState } from "../trace/state.ts";
import { type Four, ZEROS } from "../wheels.ts";

interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The fields of a Twist, in m/s and rad/s. */
export interface Velocity {
  readonly linear: Vector;
  readonly angular: Vector;
}

export type AutonomyStop = "invalid cmd_vel" | "cmd_vel timed out" | "stale cmd_vel";

/** Turns `cmd_vel` into wheel speeds, while an operator has enabled it. Times are monotonic milliseconds. */
export class Autonomy {
  #enabled = false;
  /** Set only while the command is not zero. Its sender holds the controls for that long. */
  #motion: { sender: string; left: number; right: number; expiresAt: number } | undefined;
  readonly #clocks = new SenderTable<SenderClock>();
  readonly #parameters: AutonomyParameters;

  constructor(parameters: AutonomyParameters) {
    this.#parameters = parameters;
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  /** A change either way forgets what was commanded before. */
  set enabled(enabled: boolean) {
    if (enabled && this.#enabled) return;
    this.#enabled = enabled;
    this.#motion = undefined;
  }

  get expiresAt(): number {
    return this.#motion?.expiresAt ?? Number.POSITIVE_INFINITY;
  }

  /** Returns the reason to stop, if there is one. */
  command({ linear, angular }: Velocity, { sender, sentMs }: Origin, now: number): AutonomyStop | undefined {
    const { cmd_vel_timeout, track_width, wheel_radius, motor_turns_per_wheel_turn } = this.#parameters;
    const timeoutMs = cmd_vel_timeout * 1000;
    // Also while disabled, so that a queue which began before is still seen.
    const clock = this.#clocks.get(sender) ?? new SenderClock(timeoutMs);
    this.#clocks.set(sender, clock);
    const ageMs = clock.observe(sentMs, now);
    if (!this.#enabled) return undefined;
    if (now >= this.expiresAt) return "cmd_vel timed out";

    const rpmPerMetrePerSecond = (60 * motor_turns_per_wheel_turn) / (2 * Math.PI * wheel_radius);
    const left = (linear.x - (angular.z * track_width) / 2) * rpmPerMetrePerSecond;
    const right = (linear.x + (angular.z * track_width) / 2) * rpmPerMetrePerSecond;
    if (![left, right, linear.y, linear.z, angular.x, angular.y].every(Number.isFinite))
      return "invalid cmd_vel";
    if (this.#motion && this.#motion.sender !== sender) return undefined;
    if (ageMs >= timeoutMs) return this.#motion && "stale cmd_vel";
    this.#motion = left || right ? { sender, left, right, expiresAt: now - ageMs + timeoutMs } : undefined;
    return undefined;
  }

  /** Rpm for [RF, LF, LB, RB]. Both sides are slowed alike to fit `limit`, which keeps the curve. */
  speeds(limit: number): Four {
    if (!this.#motion) return ZEROS;
    const fastest = Math.max(limit, Math.abs(this.#motion.left), Math.abs(this.#motion.right));
    const left = (this.#motion.left / fastest) * limit;
    const right = (this.#motion.right / fastest) * limit;
    return [right, left, left, right];
  }

  save(): ControllerState["autonomy"] {
    const clocks = Array.from(this.#clocks, ([id, clock]) => ({ id, clock: clock.save() }));
    return { enabled: this.#enabled, motion: this.#motion, clocks };
  }

  restore({ enabled, motion, clocks }: ControllerState["autonomy"]): void {
    this.#enabled = enabled;
    this.#motion = motion;
    const timeoutMs = this.#parameters.cmd_vel_timeout * 1000;
    for (const { id, clock } of clocks) this.#clocks.set(id, new SenderClock(timeoutMs).restore(clock));
  }
}
