import { type Origin, SenderClock, SenderTable } from "@bogie/safety";
import type { AutonomyParameters } from "../parameters.ts";
import type { ControllerState } from "../trace/state.ts";
import { type Four, ZEROS } from "../wheels.ts";

const SECONDS_PER_MINUTE = 60;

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

type SavedCmdVel = Omit<ControllerState["autonomy"], "enabled">;

/** Turns `cmd_vel` into wheel speeds. The engagement decides whether it counts. Times are monotonic milliseconds. */
export class CmdVel {
  /** The rpm of each side, while the command is not zero. Other senders are ignored for that long. */
  #motion: { sender: string; left: number; right: number; expiresAt: number } | undefined;
  readonly #clocks = new SenderTable<SenderClock>();
  readonly #parameters: AutonomyParameters;
  readonly #timeoutMs: number;

  constructor(parameters: AutonomyParameters) {
    this.#parameters = parameters;
    this.#timeoutMs = parameters.cmd_vel_timeout * 1000;
  }

  /** When the command stops counting. A command of zero never expires, so a planner may pause after one. */
  get expiresAt(): number {
    return this.#motion?.expiresAt ?? Number.POSITIVE_INFINITY;
  }

  /** Learns the sender's clock from a message, and returns how old that message is. */
  observe({ sender, sentMs }: Origin, now: number): number {
    const clock = this.#clocks.get(sender) ?? new SenderClock(this.#timeoutMs);
    this.#clocks.set(sender, clock);
    return clock.observe(sentMs, now);
  }

  /** Takes a command whose age `observe` gave. Returns the reason to stop, if there is one. */
  command(
    { linear, angular }: Velocity,
    sender: string,
    ageMs: number,
    now: number,
  ): "invalidCmdVel" | "staleCmdVel" | undefined {
    const { track_width, wheel_radius, motor_turns_per_wheel_turn } = this.#parameters;
    const rpmPerMetrePerSecond =
      (SECONDS_PER_MINUTE * motor_turns_per_wheel_turn) / (2 * Math.PI * wheel_radius);
    const turnSpeed = (angular.z * track_width) / 2;
    const left = (linear.x - turnSpeed) * rpmPerMetrePerSecond;
    const right = (linear.x + turnSpeed) * rpmPerMetrePerSecond;
    if (![left, right, linear.y, linear.z, angular.x, angular.y].every(Number.isFinite))
      return "invalidCmdVel";

    if (this.#motion && this.#motion.sender !== sender) return undefined;
    // A stale command is dropped. It is a reason to stop only while the rover is moving.
    if (ageMs >= this.#timeoutMs) return this.#motion ? "staleCmdVel" : undefined;

    if (left === 0 && right === 0) this.#motion = undefined;
    else this.#motion = { sender, left, right, expiresAt: now - ageMs + this.#timeoutMs };
    return undefined;
  }

  /** Forgets the command, so that it cannot take effect when `cmd_vel` is enabled again. */
  clear(): void {
    this.#motion = undefined;
  }

  /** Rpm for [RF, LF, LB, RB]. Both sides are scaled by the same factor to fit `limit`, which keeps the curve. */
  speeds(limit: number): Four {
    if (!this.#motion) return ZEROS;
    const fastest = Math.max(limit, Math.abs(this.#motion.left), Math.abs(this.#motion.right));
    const left = (this.#motion.left / fastest) * limit;
    const right = (this.#motion.right / fastest) * limit;
    return [right, left, left, right];
  }

  save(): SavedCmdVel {
    const clocks = Array.from(this.#clocks, ([id, clock]) => ({ id, clock: clock.save() }));
    return { motion: this.#motion, clocks };
  }

  restore({ motion, clocks }: SavedCmdVel): void {
    this.#motion = motion;
    for (const { id, clock } of clocks) this.#clocks.set(id, new SenderClock(this.#timeoutMs).restore(clock));
  }
}
