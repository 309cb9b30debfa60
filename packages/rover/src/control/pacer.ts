import type { ControllerState } from "../trace/state.ts";
import { allZero, type Four, firstFour } from "../wheels.ts";
import type { DriveCommand } from "./control-law.ts";

/**
 * The rate of the original control node. The original firmware node turns each message into a frame, and each frame
 * moves an ESC by 200 rpm. At this rate or below, extra messages would therefore raise the acceleration.
 */
const ORIGINAL_RATE_HZ = 5;
/** A timer that is less than a quarter of a period late keeps its schedule. Divide this by the rate. */
const QUARTER_SECOND_MS = 250;
/** With the rover at rest, a gamepad message that comes after this many periods triggers the next command. */
const RESTING_EARLIEST_PERIODS = 0.9;
/** The timer triggers it only if no such message has come after this many. */
const RESTING_LATEST_PERIODS = 1.25;

/**
 * Why a command is offered: the rover has just stopped, the input has changed, the input is the same as before
 * (`periodic`), or there is no input (`idle`).
 */
export type PublishReason = "stop" | "change" | "periodic" | "idle";

/** Decides when control publishes. Times are monotonic milliseconds. */
export class Pacer {
  /** When to offer a command at the latest. */
  dueAt: number;
  /** Before this, only an urgent command is published. */
  #earliestAt: number;
  readonly #rateHz: number;
  // These two are kept until the next publication, so that a press shorter than the period is not lost.
  #angles: Four | undefined;
  #acknowledge = false;

  constructor(rateHz: number, now: number) {
    this.#rateHz = rateHz;
    this.dueAt = now;
    this.#earliestAt = now;
  }

  /** Returns the command to publish now, if any. */
  offer(
    { speeds, angles, acknowledge }: DriveCommand,
    reason: PublishReason,
    now: number,
  ): DriveCommand | undefined {
    if (reason === "stop") this.#angles = undefined;
    else if (angles) this.#angles = angles;
    if (acknowledge) this.#acknowledge = true;
    if (!this.#isUrgent(reason) && now < this.#earliestAt) return undefined;

    this.#scheduleNext(speeds, reason, now);
    const command = { speeds, angles: this.#angles, acknowledge: this.#acknowledge };
    this.#angles = undefined;
    this.#acknowledge = false;
    return command;
  }

  save(): ControllerState["pacer"] {
    return {
      dueAt: this.dueAt,
      earliestAt: this.#earliestAt,
      angles: this.#angles,
      acknowledge: this.#acknowledge,
    };
  }

  restore({ dueAt, earliestAt, angles, acknowledge }: ControllerState["pacer"]): void {
    this.dueAt = dueAt;
    this.#earliestAt = earliestAt;
    this.#angles = angles && firstFour(angles);
    this.#acknowledge = acknowledge;
  }

  get #isFasterThanOriginal(): boolean {
    return this.#rateHz > ORIGINAL_RATE_HZ;
  }

  #isUrgent(reason: PublishReason): boolean {
    return reason === "stop" || (reason === "change" && this.#isFasterThanOriginal);
  }

  #scheduleNext(speeds: Four, reason: PublishReason, now: number): void {
    const rateHz = reason === "idle" ? Math.min(this.#rateHz, ORIGINAL_RATE_HZ) : this.#rateHz;
    const periodMs = 1000 / rateHz;
    if (reason === "periodic" && this.#isFasterThanOriginal && allZero(speeds)) {
      // Each gamepad message wakes the process anyway. Publishing the zero command then saves a timer wake-up.
      this.#earliestAt = now + RESTING_EARLIEST_PERIODS * periodMs;
      this.dueAt = now + RESTING_LATEST_PERIODS * periodMs;
    } else {
      this.dueAt = this.#periodStart(reason, now) + periodMs;
      this.#earliestAt = this.dueAt;
    }
  }

  /** A slightly late timer does not lower the rate. After a longer delay the schedule restarts, to avoid a burst. */
  #periodStart(reason: PublishReason, now: number): number {
    const isOnSchedule = !this.#isUrgent(reason) && now - this.dueAt < QUARTER_SECOND_MS / this.#rateHz;
    return isOnSchedule ? Math.min(this.dueAt, now) : now;
  }
}
