import { Ramp } from "./ramp.ts";

/** The ESC's state codes. The calibration and switch-over states are folded into `start`. */
export const EscState = {
  idle: 0,
  aligning: 2,
  start: 4,
  run: 6,
  stop: 8,
  faultPresent: 10,
  faultOver: 11,
} as const;

const ALIGN_MS = 700;
const SWITCH_OFF_MS = 5;
const CURRENT_LIMIT_AMPS = 9.34;

// Assumed, since nothing was measured on a motor.
const COAST_RPM_PER_SECOND = 2000;
const NO_LOAD_AMPS = 0.4;
const AMPS_PER_RPM = 0.001;
const AMPS_PER_RPM_PER_MS = 1;

/** A motor and the state machine that powers it. The command parser in `Esc` drives it. */
export class Motor {
  state: number = EscState.idle;
  /** Fault bits since the last acknowledgement. */
  faults = 0;
  readonly #reference = new Ramp(0);
  readonly #shaft = new Ramp(0);
  #isAligned: boolean;
  #nextEvent: { atMs: number; run: () => void } | undefined;

  /** A motor whose encoder is not yet aligned spends its first start on that. */
  constructor({ isAligned }: { readonly isAligned: boolean }) {
    this.#isAligned = isAligned;
  }

  get nextEventMs(): number {
    return this.#nextEvent?.atMs ?? Infinity;
  }

  runEvent(): void {
    const next = this.#nextEvent;
    this.#nextEvent = undefined;
    next?.run();
  }

  get faulted(): boolean {
    return this.state === EscState.faultPresent || this.state === EscState.faultOver;
  }

  /** The speed that the control loop is aiming for, in rpm. */
  referenceAt(ms: number): number {
    return this.#reference.at(ms);
  }

  /** The shaft's speed. It follows the reference while the motor is powered, and otherwise coasts down. */
  rpmAt(ms: number): number {
    return this.#shaft.at(ms);
  }

  ampsAt(ms: number): number {
    if (this.state !== EscState.start && this.state !== EscState.run) return 0;
    const load =
      Math.abs(this.rpmAt(ms)) * AMPS_PER_RPM + Math.abs(this.#shaft.slopeAt(ms)) * AMPS_PER_RPM_PER_MS;
    return Math.min(NO_LOAD_AMPS + load, CURRENT_LIMIT_AMPS);
  }

  start(rpm: number, nowMs: number, rampMs: number): void {
    if (!this.#isAligned) {
      this.state = EscState.aligning;
      this.#nextEvent = {
        atMs: nowMs + ALIGN_MS,
        run: () => {
          this.#isAligned = true;
          this.start(rpm, nowMs + ALIGN_MS, rampMs);
        },
      };
      return;
    }
    this.state = EscState.start;
    this.rampTo(rpm, nowMs, rampMs);
    this.#scheduleState(nowMs + rampMs, EscState.run);
  }

  rampTo(rpm: number, nowMs: number, rampMs: number): void {
    this.#reference.moveTo(rpm, nowMs, rampMs);
    this.#shaft.moveTo(rpm, nowMs, rampMs);
  }

  switchOff(nowMs: number): void {
    if (this.faulted || this.state === EscState.idle) return;
    this.#cutPower(nowMs);
    this.state = EscState.stop;
    this.#scheduleState(nowMs + SWITCH_OFF_MS, EscState.idle);
  }

  /** A lasting fault stays present, and cannot be acknowledged, until `endFault`. */
  raiseFault(bits: number, nowMs: number, lasting: boolean): void {
    this.#cutPower(nowMs);
    this.faults |= bits;
    this.state = lasting || this.state === EscState.faultPresent ? EscState.faultPresent : EscState.faultOver;
  }

  endFault(): void {
    if (this.state === EscState.faultPresent) this.state = EscState.faultOver;
  }

  acknowledge(): void {
    if (this.state !== EscState.faultOver) return;
    this.faults = 0;
    this.state = EscState.idle;
  }

  #cutPower(nowMs: number): void {
    this.#nextEvent = undefined;
    this.#reference.moveTo(0, nowMs, 0);
    this.#shaft.moveAtRate(0, nowMs, COAST_RPM_PER_SECOND);
  }

  #scheduleState(atMs: number, state: number): void {
    this.#nextEvent = {
      atMs,
      run: () => {
        this.state = state;
      },
    };
  }
}
