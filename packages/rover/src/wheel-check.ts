import type { CanFrame } from "@bogie/devices/slcan";
import type { BusStep } from "./firmware/bus-scheduler.ts";
import { Firmware } from "./firmware/firmware.ts";
import type { FirmwareParameters } from "./parameters.ts";
import { DRIVE_ORDER, mapFour, STEERING_ORDER, type Wheel, ZEROS } from "./wheels.ts";

/** One zero frame stops a wheel from this speed. */
export const CHECK_RPM = 200;
/** Leaves over a second of motion to a motor that first has to align. */
export const CHECK_TURN_MS = 2000;
/** Degrees. It keeps a slip of the finger from swinging a wheel. */
export const MAX_NUDGE = 20;

const STRAIGHT = 90;
/** The steering boards' usable range is 0 to 170°. */
const OFFSETS = { min: -90, max: 80 };
const COMMAND_PERIOD_MS = 100;
/** Set in the identifier of every board's reply, and of no command. */
const REPLY_BIT = 0x400;

/**
 * Finds a rover's wheel signs and steering offsets, by commanding a `Firmware` as a control node would. A turn ends by
 * itself. Call `step` after every other call, and again at its `wakeAt`. Times are monotonic milliseconds.
 */
export class WheelCheck {
  /** Another host's command has been heard on the bus. */
  otherHostHeard = false;
  /** The stop that ended the last turn early. */
  cutShort: string | undefined;
  readonly #firmware: Firmware;
  readonly #signs: Map<Wheel, number>;
  readonly #offsets: Map<Wheel, number>;
  #turn: { readonly wheel: Wheel; readonly endsAt: number } | undefined;
  #steering = false;

  /** It starts from the signs and offsets in `parameters`. */
  constructor(parameters: FirmwareParameters) {
    const { wheel_signs, steering_offsets } = parameters;
    this.#firmware = new Firmware({ ...parameters, steering_offsets: ZEROS });
    this.#signs = new Map(mapFour(DRIVE_ORDER, (wheel, i) => [wheel, wheel_signs[i] ?? 1]));
    this.#offsets = new Map(mapFour(STEERING_ORDER, (wheel, i) => [wheel, steering_offsets[i] ?? 0]));
  }

  /** No turn is under way, and all four wheels are known to be at rest. */
  get resting(): boolean {
    return !this.#turn && this.#firmware.resting;
  }

  /** A motor is out of reach, and its wheel may be turning. */
  get killSwitch(): boolean {
    return this.#firmware.killSwitch;
  }

  get result(): Pick<FirmwareParameters, "wheel_signs" | "steering_offsets"> {
    return { wheel_signs: [...this.#signs.values()], steering_offsets: [...this.#offsets.values()] };
  }

  /** Turns one wheel the way that the signs given at the start call forward. Ignored unless `resting`. */
  turn(wheel: Wheel, now: number): void {
    if (!this.resting) return;
    this.#command(now);
    this.cutShort = undefined;
    this.#turn = { wheel, endsAt: now + CHECK_TURN_MS };
  }

  /** That wheel went backward. */
  reverse(wheel: Wheel): void {
    this.#signs.set(wheel, -(this.#signs.get(wheel) ?? 1));
  }

  /** From now on, all four wheels are held straight ahead as far as the offsets know. */
  startSteering(): void {
    this.#steering = true;
  }

  offset(wheel: Wheel): number {
    return this.#offsets.get(wheel) ?? 0;
  }

  /** False if the end of the steering's range cut the nudge short. */
  nudge(wheel: Wheel, degrees: number): boolean {
    const wanted = this.offset(wheel) + degrees;
    this.#offsets.set(wheel, Math.max(OFFSETS.min, Math.min(OFFSETS.max, wanted)));
    return this.offset(wheel) === wanted;
  }

  faults(wheel: Wheel): number | undefined {
    return this.#firmware.faults(wheel);
  }

  /** Only braking follows. */
  shutDown(): void {
    this.#firmware.disable("shutting down");
  }

  setConnected(connected: boolean): void {
    this.#firmware.setConnected(connected);
  }

  frameRefused(): void {
    this.#firmware.frameRefused();
  }

  receive(frame: CanFrame, now: number): void {
    if (frame.id & REPLY_BIT) this.#firmware.receive(frame, now);
    else this.otherHostHeard = true;
  }

  step(now: number): BusStep {
    if (this.#turn && now >= this.#turn.endsAt) this.#turn = undefined;
    this.#command(now);
    // The zeros that follow re-arm the gate, so a turn must not outlive a stop.
    if (this.#turn && this.#firmware.stop) {
      this.cutShort = this.#firmware.stop;
      this.#turn = undefined;
    }
    const step = this.#firmware.step(now);
    return {
      ...step,
      wakeAt: Math.min(step.wakeAt, now + COMMAND_PERIOD_MS, this.#turn?.endsAt ?? Infinity),
    };
  }

  #command(now: number): void {
    const speeds = mapFour(DRIVE_ORDER, (wheel) => (wheel === this.#turn?.wheel ? CHECK_RPM : 0));
    const origin = { sender: "wheel check", sentMs: now };
    this.#firmware.commandSpeeds(speeds, origin, now);
    if (!this.#steering) return;
    const angles = mapFour(STEERING_ORDER, (wheel) => ((STRAIGHT + this.offset(wheel)) * Math.PI) / 180);
    this.#firmware.commandAngles(angles, origin, now);
  }
}
