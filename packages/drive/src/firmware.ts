import type { CanFrame } from "@bogie/links/slcan";
import { BusScheduler, type BusStep } from "./bus-scheduler.ts";
import { CommandGate, type CommandStop } from "./command-gate.ts";
import { ESC_AMPERES_PER_COUNT, ESC_VOLTAGE_FULL_SCALE } from "./esc.ts";
import type { FirmwareParameters } from "./parameters.ts";
import { Telemetry } from "./telemetry.ts";
import { DRIVE_ORDER, type Four, mapFour, type Wheel } from "./wheels.ts";

/** Above this a steering board meets its limit switch. */
const MAX_STEERING_DEGREES = 170;

/** What one ESC last reported. NaN stands for what is not known. */
export interface MotorReport {
  /** It answers, and has no fault. */
  readonly ok: boolean;
  /** `EscFault` bits; undefined if the motor is silent. */
  readonly faults: number | undefined;
  /** The ESC's speed reference, not a measurement: rpm, in the motor's own direction. */
  readonly rpm: number;
  /** An `EscState`. */
  readonly state: number;
  /** Phase amplitudes. */
  readonly amperes: number;
  readonly volts: number;
}

/**
 * All that the firmware service decides: commands pass the gate, and the scheduler turns them into frames.
 * Call `step` after every other call, and again at its `wakeAt`. Times are monotonic milliseconds.
 */
export class Firmware {
  readonly #parameters: FirmwareParameters;
  readonly #gate: CommandGate;
  readonly #telemetry: Telemetry;
  readonly #bus: BusScheduler;
  #connected = false;
  /** The last fault bits heard from [RF, LF, LB, RB], kept through silence. */
  #faults: Four = [0, 0, 0, 0];

  constructor(parameters: FirmwareParameters) {
    const { wheel_signs, command_timeout, bus_silence, supply_voltage } = parameters;
    if (!wheel_signs.every((sign) => Math.abs(sign) === 1)) {
      throw new RangeError(`parameter wheel_signs must hold only 1 and -1, not ${wheel_signs}`);
    }
    this.#parameters = parameters;
    this.#gate = new CommandGate(command_timeout * 1000);
    this.#gate.hold("no CAN bus");
    this.#telemetry = new Telemetry([
      "faults",
      "speed",
      "state",
      "current",
      ...(supply_voltage ? ["voltage" as const] : []),
    ]);
    const limits = { acceleration: parameters.acceleration_limit, braking: parameters.braking_limit };
    this.#bus = new BusScheduler(bus_silence * 1000, limits, this.#telemetry);
    this.#bus.acknowledge();
  }

  /** Why the wheels are being held at zero; undefined while armed. */
  get stop(): CommandStop | undefined {
    return this.#gate.stop;
  }

  /** Whether all four wheels are known to have been braked to rest. */
  get resting(): boolean {
    return this.#bus.resting;
  }

  /** Rpm for [RF, LF, LB, RB], positive forward. */
  commandSpeeds(rpm: Iterable<number>, now: number): void {
    this.#gate.commandSpeeds(rpm, now);
  }

  /** Radians for [RF, RB, LB, LF]. */
  commandAngles(radians: Iterable<number>, now: number): void {
    this.#gate.commandAngles(radians, now);
  }

  acknowledgeFaults(): void {
    if (this.#connected) this.#bus.acknowledge();
  }

  shutDown(): void {
    this.#gate.hold("shutting down");
  }

  setConnected(connected: boolean): void {
    this.#connected = connected;
    this.#telemetry.forget();
    if (connected) {
      this.#gate.release("no CAN bus");
      this.#bus.restart();
    } else this.#gate.hold("no CAN bus");
  }

  /** The link did not take the frame that `step` gave. */
  frameRefused(): void {
    this.#gate.close("CAN bus full");
    this.#bus.restart();
  }

  receive(frame: CanFrame, now: number): void {
    this.#bus.receive(frame, now);
    this.#faults = mapFour(this.#faults, (known, index) => {
      const faults = this.#telemetry.get(DRIVE_ORDER[index], "faults") ?? known;
      if (faults & ~known) this.#gate.close("motor fault");
      return faults;
    });
  }

  step(now: number): BusStep {
    this.#gate.advance(now);
    if (!this.#connected) return { wakeAt: Number.POSITIVE_INFINITY };
    const { wheel_signs, steering_offsets } = this.#parameters;
    const { angles } = this.#gate;
    // A faulted wheel is asked for zero, so that after an acknowledgement it ramps up rather than jumps.
    const speeds = mapFour(this.#gate.speeds, (rpm, i) =>
      this.#faults[i] ? 0 : rpm * (wheel_signs[i] ?? 0),
    );
    const degrees =
      angles &&
      mapFour(angles, (radians, i) => {
        const wanted = Math.round((radians * 180) / Math.PI + (steering_offsets[i] ?? 0));
        return Math.max(0, Math.min(MAX_STEERING_DEGREES, wanted));
      });
    const { frame, wakeAt } = this.#bus.step({ speeds, degrees }, now);
    return { frame, wakeAt: Math.min(wakeAt, this.#gate.expiresAt) };
  }

  /** `EscFault` bits; undefined if the motor is silent. */
  faults(wheel: Wheel): number | undefined {
    return this.#telemetry.get(wheel, "faults");
  }

  motor(wheel: Wheel): MotorReport {
    const faults = this.faults(wheel);
    const read = (quantity: "speed" | "state" | "current" | "voltage"): number =>
      (faults === undefined ? undefined : this.#telemetry.get(wheel, quantity)) ?? Number.NaN;
    return {
      ok: faults === 0,
      faults,
      rpm: read("speed"),
      state: read("state"),
      amperes: read("current") * ESC_AMPERES_PER_COUNT,
      volts: (read("voltage") * this.#parameters.supply_voltage) / ESC_VOLTAGE_FULL_SCALE,
    };
  }
}
