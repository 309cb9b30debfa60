import { clamp } from "@bogie/geometry";
import {
  type Frame,
  PING_ANSWER,
  READ_CURRENT,
  READ_FAULTS,
  READ_PING,
  READ_SPEED,
  READ_STATE,
  READ_VOLTAGE,
  ReceiveBuffer,
  type Request,
  RUN_ACKNOWLEDGE,
  RUN_SPEED,
  RUN_STOP,
  replyTo,
} from "./frames.ts";
import { EscState, Motor } from "./motor.ts";

// The ESC firmware's timings and limits.
const PARSE_DELAY_MS = 10;
const MIN_RPM = 50;
const MAX_RPM = 3200;
/** While the motor runs, one frame changes the setpoint by at most this. */
const RPM_PER_FRAME = 200;
const RUN_RAMP_MS = 100;
const DEFAULT_START_MS = 200;
const GENTLE_STOP_ABOVE_RPM = 400;
const GENTLE_STOP_END_RPM = 100;
const IDLE_POLL_MS = 5;
const IDLE_TIMEOUT_MS = 2000;
const WAIT_AFTER_STOP_MS = 250;
/** The third start within this window raises a fault instead of starting the motor. */
const START_GUARD_WINDOW_MS = 5000;
const START_GUARD_STARTS = 3;
const DRIVER_PROTECTION_FAULT = 0x400;
const BOOST_AMPS = 18;
const BOOST_MS = 300;
const BOOST_ABOVE_LAG_RPM = 200;
const BOOST_UNTIL_LAG_RPM = 100;
const BOOST_TIMEOUT_MS = 2000;
const ADC_REFERENCE_VOLTS = 3.3;
const ADC_COUNTS = 65536;
const SHUNT_OHMS = 0.003;
const AMPLIFIER_GAIN = 9.14;
const AMPS_PER_COUNT = ADC_REFERENCE_VOLTS / (ADC_COUNTS * SHUNT_OHMS * AMPLIFIER_GAIN);
// Assumed: top speed takes nine tenths of the voltage range.
const VOLTAGE_COUNTS_PER_RPM = (0.9 * 32768) / MAX_RPM;

export interface EscOptions {
  /** Just powered up: the first start spends 700 ms aligning the encoder. Default false. */
  readonly coldStart?: boolean;
  /** Run the 2026 firmware, which adds the torque boost. Default false. */
  readonly boost?: boolean;
  /** How long the start state and its ramp last, in ms. Default 200. */
  readonly startMs?: number;
}

/** A piece of blocking firmware code, written as a generator. Each yield is a delay in ms, during which no frame is parsed. */
type BlockingTask = Generator<number, void>;

/** A speed under the minimum counts as zero. */
function limitRpm(rpm: number): number {
  return Math.abs(rpm) < MIN_RPM ? 0 : clamp(rpm, -MAX_RPM, MAX_RPM);
}

/** One wheel's motor controller. It has no watchdog: the last setpoint holds for ever. */
export class Esc {
  readonly motor: Motor;
  /** The speed last accepted, in rpm. */
  setpoint = 0;
  readonly #options: EscOptions;
  readonly #receiveBuffer: ReceiveBuffer;
  readonly #send: (frame: Frame, atMs: number) => void;
  #nowMs = 0;
  #frameWaiting = false;
  #task: BlockingTask | undefined;
  #resumeMs = Infinity;
  #deaf = false;
  #startGuard = { sinceMs: -Infinity, starts: 0 };
  #laggingSinceMs: number | undefined;
  #boosting = false;

  constructor(node: number, send: (frame: Frame, atMs: number) => void, options: EscOptions = {}) {
    this.motor = new Motor({ isAligned: !options.coldStart });
    this.#options = options;
    this.#receiveBuffer = new ReceiveBuffer(node);
    this.#send = send;
  }

  /** True while a stop or a boost keeps the ESC from parsing frames. */
  get deaf(): boolean {
    return this.#deaf;
  }

  get nextEventMs(): number {
    return Math.min(this.#resumeMs, this.motor.nextEventMs);
  }

  /** Takes any frame on the bus, at the time last given to `advanceTo`. */
  receive(frame: Frame): void {
    this.#receiveBuffer.store(frame);
    this.#frameWaiting = true;
    if (this.#task) return;
    this.#task = this.#mainLoop();
    this.#resume();
  }

  advanceTo(ms: number): void {
    while (this.nextEventMs <= ms) {
      this.#nowMs = this.nextEventMs;
      if (this.motor.nextEventMs === this.#nowMs) this.motor.runEvent();
      else this.#resume();
    }
    this.#nowMs = ms;
  }

  #resume(): void {
    const step = this.#task?.next();
    if (step && !step.done) {
      this.#resumeMs = this.#nowMs + step.value;
    } else {
      this.#task = undefined;
      this.#resumeMs = Infinity;
    }
  }

  *#mainLoop(): BlockingTask {
    // The flag is cleared before the delay, so a frame that arrives during it is parsed twice.
    while (this.#frameWaiting) {
      this.#frameWaiting = false;
      yield PARSE_DELAY_MS;
      const request = this.#receiveBuffer.request();
      if (!request) continue;
      this.#deaf = true;
      if (request.read) this.#replyToRead(request);
      else if (request.spec === RUN_STOP) yield* this.#stop();
      else if (request.spec === RUN_SPEED) yield* this.#handleSpeedCommand(limitRpm(request.value));
      else if (request.spec === RUN_ACKNOWLEDGE && !request.toAll) this.motor.acknowledge();
      this.#deaf = false;
    }
  }

  #replyToRead(request: Request): void {
    const value = this.#reading(request.spec);
    if (value !== undefined) this.#send(replyTo(request, value), this.#nowMs);
  }

  #reading(spec: number): number | undefined {
    const reference = this.motor.referenceAt(this.#nowMs);
    switch (spec) {
      case READ_SPEED:
        return reference;
      case READ_VOLTAGE:
        return Math.round(Math.abs(reference) * VOLTAGE_COUNTS_PER_RPM);
      case READ_CURRENT:
        return Math.round(this.amps / AMPS_PER_COUNT);
      case READ_FAULTS:
        return this.motor.faults;
      case READ_STATE:
        return this.motor.state;
      case READ_PING:
        return PING_ANSWER;
      default:
        return undefined;
    }
  }

  get amps(): number {
    return this.#boosting && !this.motor.faulted ? BOOST_AMPS : this.motor.ampsAt(this.#nowMs);
  }

  *#handleSpeedCommand(rpm: number): BlockingTask {
    const { state } = this.motor;
    if (state === EscState.idle && rpm !== 0) this.#start(rpm);
    else if (state === EscState.start && rpm * this.setpoint <= 0) yield* this.#stop();
    else if (state === EscState.run) yield* this.#changeSpeed(rpm);
  }

  #start(rpm: number): void {
    if (this.#nowMs - this.#startGuard.sinceMs > START_GUARD_WINDOW_MS) {
      this.#startGuard = { sinceMs: this.#nowMs, starts: 0 };
    }
    this.#startGuard.starts++;
    if (this.#startGuard.starts >= START_GUARD_STARTS) {
      this.#startGuard.starts = 0;
      this.raiseFault(DRIVER_PROTECTION_FAULT);
      return;
    }
    this.setpoint = rpm;
    this.motor.start(rpm, this.#nowMs, this.#options.startMs ?? DEFAULT_START_MS);
  }

  *#changeSpeed(rpm: number): BlockingTask {
    const change = clamp(rpm - this.setpoint, -RPM_PER_FRAME, RPM_PER_FRAME);
    this.setpoint = limitRpm(this.setpoint + change);
    if (this.#options.boost && this.#isLagging()) {
      this.#laggingSinceMs ??= this.#nowMs;
      if (this.#nowMs - this.#laggingSinceMs > BOOST_TIMEOUT_MS) return yield* this.#stop();
      this.#boosting = true;
      yield BOOST_MS;
      this.#boosting = false;
      if (this.motor.faulted) return;
    } else {
      this.#laggingSinceMs = undefined;
    }
    this.motor.rampTo(this.setpoint, this.#nowMs, RUN_RAMP_MS);
  }

  /** Whether the motor is far enough behind the setpoint for a boost. A boost ends at a smaller lag than it starts. */
  #isLagging(): boolean {
    const lag = Math.abs(this.setpoint) - Math.abs(this.motor.referenceAt(this.#nowMs));
    return this.#laggingSinceMs === undefined ? lag > BOOST_ABOVE_LAG_RPM : lag >= BOOST_UNTIL_LAG_RPM;
  }

  *#stop(): BlockingTask {
    const { motor } = this;
    const rpm = motor.referenceAt(this.#nowMs);
    this.setpoint = 0;
    this.#laggingSinceMs = undefined;
    if (Math.abs(rpm) > GENTLE_STOP_ABOVE_RPM && motor.state !== EscState.start) {
      const rampMs = Math.floor((Math.abs(rpm) - GENTLE_STOP_END_RPM) / RPM_PER_FRAME) * RUN_RAMP_MS;
      motor.rampTo(Math.sign(rpm) * GENTLE_STOP_END_RPM, this.#nowMs, rampMs);
      yield rampMs;
    }
    motor.switchOff(this.#nowMs);
    yield IDLE_POLL_MS;
    if (motor.faulted) {
      // The firmware waits for the motor to become idle. That needs an acknowledgement, which cannot be parsed
      // during the wait, so the wait times out.
      yield IDLE_TIMEOUT_MS;
      this.raiseFault(DRIVER_PROTECTION_FAULT);
    } else {
      yield WAIT_AFTER_STOP_MS;
    }
  }

  /** Cuts the motor's power. A lasting fault cannot be acknowledged until `motor.endFault()`. */
  raiseFault(bits: number, lasting = false): void {
    this.setpoint = 0;
    this.motor.raiseFault(bits, this.#nowMs, lasting);
  }
}
