import type { CanFrame } from "@bogie/devices/slcan";
import { clamp } from "@bogie/geometry";
import type { Origin } from "@bogie/safety";
import type { FirmwareParameters } from "../parameters.ts";
import { DRIVE_ORDER, type Four, mapFour, WHEEL_INDICES, type Wheel } from "../wheels.ts";
import { BusScheduler, type BusStep } from "./bus-scheduler.ts";
import { CommandGate, type CommandStop } from "./command-gate.ts";
import { ESC_AMPERES_PER_COUNT, ESC_MIN_RPM, ESC_VOLTAGE_FULL_SCALE } from "./esc.ts";
import type { Starts } from "./start-guard.ts";
import { type Quantity, Telemetry } from "./telemetry.ts";

/** Above this a steering board meets its limit switch. */
const MAX_STEERING_DEGREES = 170;
/**
 * No motor counts as silent sooner, because the 2026 ESC firmware ignores the bus for 300 ms during a current
 * boost.
 */
const MIN_SILENT_AFTER_MS = 500;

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
  #emergencyStop = false;
  /** The last fault bits heard from [RF, LF, LB, RB], kept through silence. */
  #faults: Four = [0, 0, 0, 0];
  /** Motors not heard since they fell silent or the bus was lost, and whether each may have been turning. */
  readonly #outOfReach = new Map<Wheel, boolean>();
  /** How many silent motors have been acted on. */
  #silentCount = 0;

  constructor(parameters: FirmwareParameters) {
    const { command_timeout, bus_silence, supply_voltage } = parameters;
    this.#parameters = parameters;
    this.#gate = new CommandGate(command_timeout * 1000);
    this.#gate.hold("no CAN bus");
    const quantities: Quantity[] = ["faults", "speed", "state", "current"];
    // The voltage reading is a fraction of the supply, so it is useless unless that is known.
    if (supply_voltage) quantities.push("voltage");
    this.#telemetry = new Telemetry(quantities, Math.max(MIN_SILENT_AFTER_MS, command_timeout * 1000));
    const limits = { acceleration: parameters.acceleration_limit, braking: parameters.braking_limit };
    this.#bus = new BusScheduler(bus_silence * 1000, limits, this.#telemetry);
    this.#bus.acknowledge();
  }

  /** Why the wheels are being held at zero; undefined while armed. */
  get stop(): CommandStop | undefined {
    return this.#gate.stop;
  }

  /** How often the gate has closed. */
  get stops(): number {
    return this.#gate.stops;
  }

  /** The sender whose commands count. */
  get commander(): string | undefined {
    return this.#gate.commander?.sender;
  }

  get emergencyStop(): boolean {
    return this.#emergencyStop;
  }

  /** A motor is out of reach, and its wheel may be turning. */
  get killSwitch(): boolean {
    for (const mayTurn of this.#outOfReach.values()) if (mayTurn) return true;
    return false;
  }

  /** The motors that have stopped answering. */
  get silent(): ReadonlySet<Wheel> {
    return this.#telemetry.silent;
  }

  /** Whether all four wheels have been braked to rest, as far as they can be reached. */
  get resting(): boolean {
    return this.#bus.resting;
  }

  /**
   * The rpm that the frames so far should have given [RF, LF, LB, RB], positive forward; NaN for a silent motor.
   * The ESCs' own reports are read one after another, so they would show a false curve whenever the speed changes.
   */
  get expectedRpm(): Four {
    return mapFour(this.#bus.setpoints, (rpm, i) => {
      if (this.faults(DRIVE_ORDER[i]) === undefined) return Number.NaN;
      return Math.abs(rpm) < ESC_MIN_RPM ? 0 : rpm * (this.#parameters.wheel_signs[i] ?? 0);
    });
  }

  /** A start is being delayed, because a third start within 5 s would fault an ESC. */
  get delayingStart(): boolean {
    return this.#bus.startGuard.delaying;
  }

  /** The ESCs outlive this process, and so does their count of starts. */
  get starts(): Starts {
    return this.#bus.startGuard.starts;
  }

  set starts(starts: Starts) {
    this.#bus.startGuard.starts = starts;
  }

  /** Rpm for [RF, LF, LB, RB], positive forward. False if another sender is in command. */
  commandSpeeds(rpm: Iterable<number>, origin: Origin, now: number): boolean {
    return this.#gate.commandSpeeds(rpm, origin, now);
  }

  /** Radians for [RF, RB, LB, LF]. They count only from the `commander`. */
  commandAngles(radians: Iterable<number>, origin: Origin, now: number): void {
    this.#gate.commandAngles(radians, origin, now);
  }

  acknowledgeFaults(): void {
    if (this.#connected) this.#bus.acknowledge();
  }

  setEmergencyStop(latched: boolean): void {
    if (latched === this.#emergencyStop) return;
    this.#emergencyStop = latched;
    if (latched) this.#gate.hold("emergency stop");
    else {
      this.#gate.release("emergency stop");
      this.#gate.close("emergency stop released");
    }
  }

  /** Brakes, and keeps the gate closed for the rest of this process. */
  disable(reason: "bad parameter" | "shutting down"): void {
    this.#gate.hold(reason);
  }

  setConnected(connected: boolean): void {
    this.#connected = connected;
    this.#telemetry.forget();
    if (connected) {
      this.#gate.release("no CAN bus");
      this.#bus.restart();
    } else {
      this.#gate.hold("no CAN bus");
      this.#markOutOfReach(DRIVE_ORDER);
    }
  }

  /** The link did not take the frame that `step` gave. */
  frameRefused(): void {
    this.#gate.close("CAN bus full");
    this.#markOutOfReach(DRIVE_ORDER);
    this.#bus.restart();
  }

  /** Sends nothing until `setConnected`, while the link is reopened after a stop that already has its reason. */
  pause(): void {
    this.#connected = false;
  }

  receive(frame: CanFrame, now: number): void {
    const wheel = this.#bus.receive(frame, now);
    if (!wheel) return;
    this.#outOfReach.delete(wheel);
    if (this.silent.size < this.#silentCount) {
      this.#silentCount = this.silent.size;
      this.#gate.release("no motor answers");
      this.#bus.restartBraking();
    }
    this.#stopOnNewFault();
  }

  step(now: number): BusStep {
    this.#gate.advance(now);
    if (!this.#connected) return { wakeAt: this.#gate.expiresAt };
    this.#bus.advance(now);
    this.#stopOnSilence();
    const setpoints = {
      speeds: this.#motorSpeeds(),
      degrees: this.#steeringDegrees(),
      halted: this.#emergencyStop,
      wheelMayBeTurning: this.killSwitch,
    };
    const { frame, wakeAt } = this.#bus.step(setpoints, now);
    return { frame, wakeAt: Math.min(wakeAt, this.#gate.expiresAt) };
  }

  /** The commanded speeds, with the wheel signs applied. */
  #motorSpeeds(): Four {
    return mapFour(this.#gate.speeds, (rpm, index) => {
      // A faulted or silent wheel is asked for zero, so that on its return it ramps up rather than jumps.
      if (this.#faults[index] || this.silent.has(DRIVE_ORDER[index])) return 0;
      return rpm * (this.#parameters.wheel_signs[index] ?? 0);
    });
  }

  /** The commanded angles, with the offsets applied, and within the steering boards' range. */
  #steeringDegrees(): Four | undefined {
    const { angles } = this.#gate;
    if (!angles) return undefined;
    return mapFour(angles, (radians, index) => {
      const offset = this.#parameters.steering_offsets[index] ?? 0;
      const degrees = Math.round((radians * 180) / Math.PI + offset);
      return clamp(degrees, 0, MAX_STEERING_DEGREES);
    });
  }

  #stopOnNewFault(): void {
    const known = this.#faults;
    this.#faults = mapFour(known, (bits, index) => this.faults(DRIVE_ORDER[index]) ?? bits);
    for (const index of WHEEL_INDICES) {
      const newBits = this.#faults[index] & ~known[index];
      if (newBits !== 0) this.#gate.close("motor fault");
    }
  }

  #stopOnSilence(): void {
    if (this.silent.size === this.#silentCount) return;
    this.#silentCount = this.silent.size;
    this.#markOutOfReach(this.silent);
    if (this.silent.size === DRIVE_ORDER.length) this.#gate.hold("no motor answers");
    else this.#gate.close("motor silent");
  }

  #markOutOfReach(wheels: Iterable<Wheel>): void {
    for (const wheel of wheels)
      if (!this.#outOfReach.has(wheel)) this.#outOfReach.set(wheel, !this.#bus.seenToRest(wheel));
  }

  /** `EscFault` bits; undefined if the motor is silent. */
  faults(wheel: Wheel): number | undefined {
    return this.#telemetry.get(wheel, "faults");
  }

  motor(wheel: Wheel): MotorReport {
    const faults = this.faults(wheel);
    const read = (quantity: Quantity): number => {
      if (faults === undefined) return Number.NaN;
      return this.#telemetry.get(wheel, quantity) ?? Number.NaN;
    };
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
