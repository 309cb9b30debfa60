import type { ControllerState } from "../trace/state.ts";
import { allZero, type Four, firstFour } from "../wheels.ts";
import type { DriveCommand } from "./control-law.ts";

/**
 * The original firmware node turns each message into a frame, and each frame moves an ESC by 200 rpm. At its
 * rate or below, extra messages would therefore raise the acceleration.
 */
const ORIGINAL_RATE_HZ = 5;

/** Why a command is offered. `unattended`: nobody is giving input. */
export type Occasion = "stop" | "change" | "beat" | "unattended";

/** Decides when control publishes. Times are monotonic milliseconds. */
export class Pacer {
  dueAt: number;
  #earliestAt: number;
  readonly #rateHz: number;
  // Held until the next publication, so that a press shorter than the period is not lost.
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
    occasion: Occasion,
    now: number,
  ): DriveCommand | undefined {
    this.#angles = occasion === "stop" ? undefined : (angles ?? this.#angles);
    this.#acknowledge ||= acknowledge;
    const urgent = occasion === "stop" || (occasion === "change" && this.#rateHz > ORIGINAL_RATE_HZ);
    if (!urgent && now < this.#earliestAt) return undefined;

    const rateHz = occasion === "unattended" ? Math.min(this.#rateHz, ORIGINAL_RATE_HZ) : this.#rateHz;
    // Keep the beat through a timer's lateness, but never catch up in a burst.
    const onBeat = !urgent && now - this.dueAt < 250 / this.#rateHz;
    const periodMs = 1000 / rateHz;
    // At rest the zeros ride on the pad's own messages, which saves a wake-up for each. The timer only stands in.
    const rides = occasion === "beat" && rateHz > ORIGINAL_RATE_HZ && allZero(speeds);
    this.dueAt = rides ? now + 1.25 * periodMs : (onBeat ? Math.min(this.dueAt, now) : now) + periodMs;
    this.#earliestAt = rides ? now + 0.9 * periodMs : this.dueAt;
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
}
