import {
  type Frame,
  PING_ANSWER,
  READ_PING,
  READ_POSITION,
  ReceiveBuffer,
  RUN_POSITION,
  RUN_STOP,
  replyTo,
} from "./frames.ts";
import { Ramp } from "./ramp.ts";

export const STRAIGHT_DEGREES = 90;
/** On touching the limit switch, the board backs off to the second angle. */
const LIMIT_SWITCH_DEGREES = 180;
const BACK_OFF_DEGREES = 170;
const COUNTS_PER_TURN = 33024;
// Assumed, since nothing was measured on a motor.
const DEGREES_PER_SECOND = 120;

/** One wheel's steering board. It parses a frame at once, and holds its last target for ever. */
export class SteeringBoard {
  /** Degrees: 90 is straight. */
  target: number = STRAIGHT_DEGREES;
  readonly #receiveBuffer: ReceiveBuffer;
  readonly #send: (frame: Frame, atMs: number) => void;
  readonly #angle = new Ramp(STRAIGHT_DEGREES);
  #phase: "homing" | "following" | "backing off" = "following";
  #nowMs = 0;

  /** After a cold start the board first seeks its limit switch. */
  constructor(node: number, send: (frame: Frame, atMs: number) => void, coldStart = false) {
    this.#receiveBuffer = new ReceiveBuffer(node);
    this.#send = send;
    if (coldStart) {
      this.#phase = "homing";
      this.#turnTo(LIMIT_SWITCH_DEGREES);
    }
  }

  get degrees(): number {
    return this.#angle.at(this.#nowMs);
  }

  get nextEventMs(): number {
    const resting = this.#phase === "following" && this.#angle.target < LIMIT_SWITCH_DEGREES;
    return resting ? Infinity : this.#angle.endMs;
  }

  advanceTo(ms: number): void {
    while (this.nextEventMs <= ms) {
      this.#nowMs = this.nextEventMs;
      if (this.#phase === "following") {
        // While following, the only event is reaching the limit switch.
        this.#phase = "backing off";
        this.#turnTo(BACK_OFF_DEGREES);
      } else {
        this.#phase = "following";
        this.#setTarget(Math.min(this.target, BACK_OFF_DEGREES));
      }
    }
    this.#nowMs = ms;
  }

  /** Takes any frame on the bus, at the time last given to `advanceTo`. */
  receive(frame: Frame): void {
    this.#receiveBuffer.store(frame);
    const request = this.#receiveBuffer.request();
    if (!request || this.#phase === "homing") return;
    if (request.read) {
      if (request.spec === READ_POSITION) this.#send(replyTo(request, this.degrees), this.#nowMs);
      if (request.spec === READ_PING) this.#send(replyTo(request, PING_ANSWER), this.#nowMs);
    } else if (request.spec === RUN_STOP) {
      this.#setTarget(this.degrees);
    } else if (request.spec === RUN_POSITION && Number.isFinite(request.value)) {
      const counts = Math.trunc(((Math.abs(request.value) % 360) * COUNTS_PER_TURN) / 360);
      this.#setTarget((counts * 360) / COUNTS_PER_TURN);
    }
  }

  #setTarget(degrees: number): void {
    this.target = degrees;
    if (this.#phase === "following") this.#turnTo(Math.min(degrees, LIMIT_SWITCH_DEGREES));
  }

  #turnTo(degrees: number): void {
    this.#angle.moveAtRate(degrees, this.#nowMs, DEGREES_PER_SECOND);
  }
}
