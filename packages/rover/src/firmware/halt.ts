// An ESC ignores the bus while it obeys a stop frame, and one that is not running may answer that frame with a fault.
// So the frame goes only to motors that may be powered. It is repeated if a motor reports that it is still powered, or
// does not report its state in time.
import type { CanFrame } from "@bogie/devices/slcan";
import { DRIVE_ORDER, type Four, WHEEL_INDICES, type Wheel } from "../wheels.ts";
import { DriveNode, RunSpec, runFrame, stopAllFrame } from "./can-protocol.ts";
import { ESC_MAX_RPM, EscState } from "./esc.ts";
import type { Telemetry } from "./telemetry.ts";

const OFF_STATES: ReadonlySet<number | undefined> = new Set([
  EscState.idle,
  EscState.faultPresent,
  EscState.faultOver,
]);
/** How long a motor has to report its state, before it gets a stop frame regardless. */
const ANSWER_MS = 600;
// After a stop frame, a powered ESC ignores the bus for a fixed time plus a time that grows with its speed.
const DEAF_MS = 400;
const DEAF_MS_PER_RPM = 0.5;

/**
 * One emergency stop: it sends the ESCs' stop frame until each reports that it is idle or has a fault. Times are
 * monotonic milliseconds.
 */
export class Halt {
  readonly #telemetry: Telemetry;
  /** When each motor gets a frame if its state is still unknown. */
  readonly #answerDeadline: Record<Wheel, number>;
  /** The speed of each motor that was being driven and has had no stop frame yet. */
  readonly #drivenRpm = new Map<Wheel, number>();

  /** `speeds` are those of the last speed frame. */
  constructor(telemetry: Telemetry, speeds: Four, now: number) {
    this.#telemetry = telemetry;
    const deadline = now + ANSWER_MS;
    this.#answerDeadline = { RF: deadline, LF: deadline, LB: deadline, RB: deadline };
    for (const index of WHEEL_INDICES) {
      const wheel = DRIVE_ORDER[index];
      const isDriven = speeds[index] !== 0;
      if (isDriven) this.#drivenRpm.set(wheel, Math.abs(speeds[index]));
      // The motor may have started since its state was read, so only a new reading shows that it is off.
      if (isDriven || this.#isOff(wheel)) telemetry.invalidate(wheel, "state");
    }
  }

  /** Some motor has yet to report that it is off. */
  get hasPendingMotors(): boolean {
    return this.#pending.length > 0;
  }

  /** Every motor that answers has reported that it is off. */
  get isComplete(): boolean {
    for (const wheel of this.#pending) if (!this.#telemetry.silent.has(wheel)) return false;
    return true;
  }

  /** When the next stop frame is due; infinity if every motor is off. */
  get dueAt(): number {
    let at = Number.POSITIVE_INFINITY;
    for (const wheel of this.#pending) at = Math.min(at, this.#frameDueAt(wheel));
    return at;
  }

  /** Has each motor that is not known to be off asked for its state soon. */
  pollPendingMotors(): void {
    for (const wheel of this.#pending) this.#telemetry.pollSoon(wheel, "state");
  }

  /** Returns the frame that is due, and counts it as sent. One frame stops all four motors if all need it. */
  takeFrame(now: number): CanFrame {
    const due = this.#pending.filter((wheel) => this.#frameDueAt(wheel) <= now);
    const single = due.length < DRIVE_ORDER.length ? due[0] : undefined;
    if (single) {
      this.#recordStopFrame(single, now);
      return runFrame(DriveNode[single], RunSpec.stop);
    }
    for (const wheel of DRIVE_ORDER) this.#recordStopFrame(wheel, now);
    return stopAllFrame();
  }

  get #pending(): Wheel[] {
    const pending: Wheel[] = [];
    for (const wheel of DRIVE_ORDER) if (!this.#isOff(wheel)) pending.push(wheel);
    return pending;
  }

  #recordStopFrame(wheel: Wheel, now: number): void {
    const deafUntil = now + this.#deafMs(wheel);
    this.#telemetry.ignoreTimeoutsUntil(wheel, deafUntil);
    this.#telemetry.invalidate(wheel, "state");
    this.#drivenRpm.delete(wheel);
    this.#answerDeadline[wheel] = deafUntil + ANSWER_MS;
  }

  /** How long a stop frame is expected to make the motor ignore the bus. An unknown speed counts as the top speed. */
  #deafMs(wheel: Wheel): number {
    if (!this.#isKnownPowered(wheel)) return 0;
    const reportedRpm = Math.abs(this.#telemetry.get(wheel, "speed") ?? ESC_MAX_RPM);
    const drivenRpm = this.#drivenRpm.get(wheel) ?? 0;
    return DEAF_MS + DEAF_MS_PER_RPM * Math.max(reportedRpm, drivenRpm);
  }

  #frameDueAt(wheel: Wheel): number {
    return this.#isKnownPowered(wheel) ? Number.NEGATIVE_INFINITY : this.#answerDeadline[wheel];
  }

  /** For a pending motor, any known state is a powered one. */
  #isKnownPowered(wheel: Wheel): boolean {
    return this.#drivenRpm.has(wheel) || this.#telemetry.get(wheel, "state") !== undefined;
  }

  #isOff(wheel: Wheel): boolean {
    return this.#telemetry.hasFault(wheel) || OFF_STATES.has(this.#telemetry.get(wheel, "state"));
  }
}
