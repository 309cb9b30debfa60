import type { CanFrame } from "@bogie/devices/slcan";
import { clamp } from "@bogie/geometry";
import type { BusStep } from "./firmware/bus-scheduler.ts";
import { unpackCanId } from "./firmware/can-protocol.ts";
import { Firmware } from "./firmware/firmware.ts";
import type { FirmwareParameters } from "./parameters.ts";
import { DRIVE_ORDER, mapFour, STEERING_ORDER, type Wheel, ZEROS } from "./wheels.ts";

/** One zero frame stops a wheel from this speed. */
export const CHECK_RPM = 200;
/** Leaves over a second of motion to a motor that first has to align. */
export const CHECK_TURN_MS = 2000;
/** The largest change of an offset at once, in degrees, so that a typing error cannot swing a wheel far. */
export const MAX_NUDGE = 20;

const STRAIGHT_DEGREES = 90;
/** These keep straight ahead within the steering boards' usable range of 0 to 170°. */
const OFFSET_RANGE = { min: -90, max: 80 };
const COMMAND_PERIOD_MS = 100;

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

  /** Turns one wheel forward, according to the signs given at the start. Ignored unless `resting`. */
  turn(wheel: Wheel, now: number): void {
    if (!this.resting) return;
    this.#command(now);
    this.cutShort = undefined;
    this.#turn = { wheel, endsAt: now + CHECK_TURN_MS };
  }

  /** Flips the sign of a wheel that was seen to turn backward. */
  reverse(wheel: Wheel): void {
    this.#signs.set(wheel, -(this.#signs.get(wheel) ?? 1));
  }

  /** From now on, all four wheels are steered to straight ahead plus their offsets. */
  startSteering(): void {
    this.#steering = true;
  }

  offset(wheel: Wheel): number {
    return this.#offsets.get(wheel) ?? 0;
  }

  /** False if the end of the steering's range cut the nudge short. */
  nudge(wheel: Wheel, degrees: number): boolean {
    const wanted = this.offset(wheel) + degrees;
    this.#offsets.set(wheel, clamp(wanted, OFFSET_RANGE.min, OFFSET_RANGE.max));
    return this.offset(wheel) === wanted;
  }

  faults(wheel: Wheel): number | undefined {
    return this.#firmware.faults(wheel);
  }

  /** Brakes, and moves nothing from then on. */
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
    if (unpackCanId(frame.id).reply) this.#firmware.receive(frame, now);
    else this.otherHostHeard = true;
  }

  step(now: number): BusStep {
    if (this.#turn && now >= this.#turn.endsAt) this.#turn = undefined;
    this.#command(now);
    // A stop ends the turn. The commands of zero that follow re-arm the gate for the next one.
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
    const angles = mapFour(
      STEERING_ORDER,
      (wheel) => ((STRAIGHT_DEGREES + this.offset(wheel)) * Math.PI) / 180,
    );
    this.#firmware.commandAngles(angles, origin, now);
  }
}
