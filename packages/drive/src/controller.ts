import { createDriveControl, type DriveCommand, type DriveControl, type DriveMode } from "./control-law.ts";
import { InputGate, type InputStop } from "./input-gate.ts";
import { drivesAlike, type Pad } from "./pad.ts";
import type { ControllerParameters } from "./parameters.ts";
import type { Four } from "./wheels.ts";

/**
 * The original firmware node turns each message into a frame, and each frame moves an ESC by 200 rpm. At its
 * rate or below, extra messages would therefore raise the acceleration.
 */
const ORIGINAL_RATE_HZ = 5;

export interface ControllerStatus {
  readonly stop: InputStop | undefined;
  readonly gear: number;
  readonly mode: DriveMode;
}

/**
 * All that the control service decides: the latch, the law, and when to publish. Each method returns the command
 * to publish now, if any. Call `step` at `wakeAt`. Times are monotonic milliseconds.
 */
export class Controller {
  readonly #gate: InputGate;
  readonly #law: DriveControl;
  readonly #periodMs: number;
  readonly #answersAtOnce: boolean;
  #steppedAt: number;
  #publishAt: number;
  #pad: Pad | undefined;
  // Held until the next publication, so that a press shorter than the period is not lost.
  #angles: Four | undefined;
  #acknowledge = false;

  constructor({ publish_rate, input_timeout, ...law }: ControllerParameters, now: number) {
    this.#gate = new InputGate(input_timeout * 1000, law.deadzone);
    this.#law = createDriveControl(law);
    this.#periodMs = 1000 / publish_rate;
    this.#answersAtOnce = publish_rate > ORIGINAL_RATE_HZ;
    this.#steppedAt = now;
    this.#publishAt = now;
  }

  get status(): ControllerStatus {
    return { stop: this.#gate.stop, gear: this.#law.gear, mode: this.#law.mode };
  }

  get wakeAt(): number {
    return Math.min(this.#publishAt, this.#gate.expiresAt);
  }

  input(pad: Pad, now: number): DriveCommand | undefined {
    this.#gate.input(pad, now);
    return this.step(now);
  }

  shutDown(now: number): DriveCommand | undefined {
    this.#gate.close("shutting down");
    return this.step(now);
  }

  step(now: number): DriveCommand | undefined {
    this.#gate.advance(now);
    const { pad } = this.#gate;
    const { speeds, angles, acknowledge } = this.#law.step(pad, (now - this.#steppedAt) / 1000);
    const urgent = pad ? this.#answersAtOnce && !drivesAlike(pad, this.#pad) : this.#pad !== undefined;
    this.#steppedAt = now;
    this.#pad = pad;
    this.#angles = pad && (angles ?? this.#angles);
    this.#acknowledge ||= acknowledge;
    if (!urgent && now < this.#publishAt) return undefined;

    // Keep the beat through a timer's lateness, but never catch up in a burst.
    const onBeat = !urgent && now - this.#publishAt < this.#periodMs / 4;
    const unattended = this.#gate.expiresAt === Number.POSITIVE_INFINITY;
    const periodMs = unattended ? Math.max(this.#periodMs, 1000 / ORIGINAL_RATE_HZ) : this.#periodMs;
    this.#publishAt = (onBeat ? this.#publishAt : now) + periodMs;
    const command = { speeds, angles: this.#angles, acknowledge: this.#acknowledge };
    this.#angles = undefined;
    this.#acknowledge = false;
    return command;
  }
}
