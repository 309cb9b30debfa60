import { ESC_MAX_RPM } from "./esc.ts";
import { allZero, type Four, firstFour, ZEROS } from "./wheels.ts";

/** Conditions that keep the gate closed for as long as they last. */
export type Hold = "no CAN bus" | "shutting down";

export type CommandStop =
  | Hold
  | "no command yet"
  | "command timed out"
  | "invalid speeds"
  | "invalid angles"
  | "CAN bus full"
  | "motor fault";

/**
 * The firmware's latch: all that reaches a wheel passes it. It starts closed, closes on every stop, and opens
 * only on a fresh command of zero. Times are monotonic milliseconds.
 */
export class CommandGate {
  /** Why the gate is closed; undefined while it is open. */
  stop: CommandStop | undefined = "no command yet";
  /** Rpm for [RF, LF, LB, RB]; zeros while the gate is closed. */
  speeds: Four = ZEROS;
  /** Radians for [RF, RB, LB, LF]; undefined while the gate is closed, and until new ones come. */
  angles: Four | undefined;
  /** When the latest speed command stops counting. */
  expiresAt: number = Number.POSITIVE_INFINITY;
  readonly #holds = new Set<Hold>();
  readonly #timeoutMs: number;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  commandSpeeds(values: Iterable<number>, now: number): void {
    this.advance(now);
    const speeds = firstFour(values);
    if (!speeds?.every((rpm) => Math.abs(rpm) <= ESC_MAX_RPM)) {
      this.close("invalid speeds");
      return;
    }
    if (allZero(speeds) && this.#holds.size === 0) this.stop = undefined;
    if (this.stop) return;
    this.speeds = speeds;
    this.expiresAt = now + this.#timeoutMs;
  }

  commandAngles(values: Iterable<number>, now: number): void {
    this.advance(now);
    const angles = firstFour(values);
    if (!angles?.every(Number.isFinite)) this.close("invalid angles");
    else if (!this.stop) this.angles = angles;
  }

  advance(now: number): void {
    if (now >= this.expiresAt) this.close("command timed out");
  }

  close(reason: CommandStop): void {
    if (this.#holds.size === 0) this.stop = reason;
    this.speeds = ZEROS;
    this.angles = undefined;
    this.expiresAt = Number.POSITIVE_INFINITY;
  }

  hold(reason: Hold): void {
    this.#holds.add(reason);
    this.stop = reason;
    this.close(reason);
  }

  /** The gate stays closed until the next command of zero. */
  release(reason: Hold): void {
    this.#holds.delete(reason);
  }
}
