// An ESC starts when it is idle and is given a speed, and faults on its third start in 5 s. It is idle after
// power-up, a stop frame or a fault. It is also idle after a quick tap: a zero that came while it was still starting.

import {
  DRIVE_ORDER,
  type Four,
  mapFour,
  WHEEL_INDICES,
  type Wheel,
  type WheelIndex,
  ZEROS,
} from "../wheels.ts";
import { ESC_MIN_RPM } from "./esc.ts";
import type { Telemetry } from "./telemetry.ts";

/** The ESC's 5 s, plus a margin for its clock and for our frames' delay. */
const WINDOW_MS = 5200;
/**
 * The most that is asked while a motor starts. A starting ESC ignores speeds. If the ramp ran ahead meanwhile, the
 * motor would catch up too fast, and trigger the current boost of the 2026 ESC firmware.
 */
const STARTING_RPM = 100;
/**
 * Alignment and start take 0.9 s. After this long, the ramp continues even if the motor has not reported that
 * it runs.
 */
const START_TIMEOUT_MS = 1500;
/** How long an ESC ignores the bus after an aborted start. */
const ABORT_MS = 300;
const NEVER = Number.NEGATIVE_INFINITY;

/** The last two times at which each of [RF, LF, LB, RB] may have started, the earlier one first. */
export type Starts = Four<readonly [number, number]>;

const turns = (rpm: number): boolean => Math.abs(rpm) >= ESC_MIN_RPM;

/** Counts the motors' starts, and delays one that would cause a fault. Times are monotonic milliseconds. */
export class StartGuard {
  /** It is replaced on every change, so that a caller can tell when to save it for the next process. */
  starts: Starts = mapFour(ZEROS, () => [NEVER, NEVER]);
  /** The speeds in the last frame. */
  sent: Four = ZEROS;
  /** A start is being delayed. */
  delaying = false;
  /** The motors that are starting, and since when. */
  readonly #startingSince = new Map<Wheel, number>();
  readonly #telemetry: Telemetry;

  constructor(telemetry: Telemetry) {
    this.#telemetry = telemetry;
  }

  /** Notes which starts have finished, and whether `target` needs a start that must wait. Call it before `limit`. */
  update(target: Four, now: number): void {
    for (const [wheel, since] of this.#startingSince) {
      if (this.#telemetry.isRunning(wheel) || now >= since + START_TIMEOUT_MS)
        this.#startingSince.delete(wheel);
    }
    this.delaying = false;
    for (const index of WHEEL_INDICES) {
      const [beforeLast] = this.starts[index];
      if (this.#wouldStart(target[index], index) && now < beforeLast + WINDOW_MS) this.delaying = true;
    }
  }

  /** As much of `target` as may be asked for now. One wheel's delay holds back all four, or the rover would swerve. */
  limit(target: Four): Four {
    if (this.delaying) return ZEROS;
    return mapFour(target, (rpm, index) => this.#limitWheel(rpm, index));
  }

  /** Call this with every speed frame. */
  record(speeds: Four, now: number): void {
    for (const index of WHEEL_INDICES) {
      if (this.#wouldStart(speeds[index], index)) this.#beginStart(index, now);
      else if (this.#startingSince.has(DRIVE_ORDER[index])) this.#continueStart(speeds[index], index, now);
    }
    this.sent = speeds;
  }

  #limitWheel(rpm: number, index: WheelIndex): number {
    const sentRpm = this.sent[index];
    // A motor that is not running reverses through zero. Otherwise it would start again without being counted.
    const reverses = rpm * sentRpm < 0;
    if (reverses && !this.#telemetry.isRunning(DRIVE_ORDER[index])) return 0;
    if (this.#startingSince.size === 0) return rpm;
    // While any motor is starting, no wheel speeds up beyond the starting speed.
    const highestRpm = Math.max(Math.abs(sentRpm), STARTING_RPM);
    return Math.sign(rpm) * Math.min(Math.abs(rpm), highestRpm);
  }

  #wouldStart(rpm: number, index: WheelIndex): boolean {
    return turns(rpm) && !turns(this.sent[index]) && !this.#telemetry.isRunning(DRIVE_ORDER[index]);
  }

  #beginStart(index: WheelIndex, now: number): void {
    const wheel = DRIVE_ORDER[index];
    const [, last] = this.starts[index];
    this.#setStarts(index, [last, now]);
    this.#startingSince.set(wheel, now);
    this.#telemetry.invalidate(wheel, "state");
  }

  #continueStart(rpm: number, index: WheelIndex, now: number): void {
    const wheel = DRIVE_ORDER[index];
    // The ESC may have missed every frame before this one, so its start may be as late as now.
    const [beforeLast] = this.starts[index];
    this.#setStarts(index, [beforeLast, now]);
    this.#telemetry.pollSoon(wheel, "state");
    const isAborted = !turns(rpm);
    if (isAborted) {
      this.#startingSince.delete(wheel);
      this.#telemetry.ignoreTimeoutsUntil(wheel, now + ABORT_MS);
    }
  }

  #setStarts(index: WheelIndex, times: Starts[WheelIndex]): void {
    this.starts = mapFour(this.starts, (known, other) => (other === index ? times : known));
  }
}
