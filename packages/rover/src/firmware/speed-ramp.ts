import { allZero, type Four, mapFour, sameFour, WHEEL_INDICES, type WheelIndex, ZEROS } from "../wheels.ts";
import { ESC_RPM_PER_FRAME } from "./esc.ts";

export const SPEED_PERIOD_MS = 100;
/** A zero frame makes up for this much of the previous one's lateness, so that lateness does not lengthen a stop. */
const JITTER_MS = 20;

/** In rpm/s. */
export interface SpeedLimits {
  readonly acceleration: number;
  readonly braking: number;
}

function moveToward(from: number, to: number, maxStep: number): number {
  return Math.abs(to - from) <= maxStep ? to : from + Math.sign(to - from) * maxStep;
}

/** The speed nearest `target` that the limits allow after `seconds`. A reversal brakes, then accelerates. */
export function limitSpeed(rpm: number, target: number, seconds: number, limits: SpeedLimits): number {
  const isSameDirection = rpm * target > 0;
  const slowest = isSameDirection ? Math.sign(rpm) * Math.min(Math.abs(rpm), Math.abs(target)) : 0;
  const brakingSeconds = Math.abs(rpm - slowest) / limits.braking;
  if (brakingSeconds >= seconds) return moveToward(rpm, slowest, limits.braking * seconds);
  return moveToward(slowest, target, limits.acceleration * (seconds - brakingSeconds));
}

function allSlower(before: Four, after: Four): boolean {
  return WHEEL_INDICES.every((index) => Math.abs(after[index]) < Math.abs(before[index]));
}

/** Decides what each speed frame holds, and when it is due. Times are monotonic milliseconds. */
export class SpeedRamp {
  #zeroFrames = 0;
  #sentAt = Number.NEGATIVE_INFINITY;
  #setpoints: Four = ZEROS;
  /** The last frame changed no setpoint. */
  #steady = true;
  /** The last frame slowed all four wheels. */
  #slowing = false;
  /** When a zero frame last slowed a wheel. */
  #brakedAt = Number.NEGATIVE_INFINITY;
  #nextZeroAt = 0;
  readonly #limits: SpeedLimits;
  /** An ESC slows by the same step for every zero frame, so the time between those frames is what limits braking. */
  readonly #zeroPeriodMs: number;

  constructor(limits: SpeedLimits) {
    this.#limits = limits;
    this.#zeroPeriodMs = (1000 * ESC_RPM_PER_FRAME) / limits.braking;
  }

  /** How many zero frames have been sent in a row. */
  get zeroFrames(): number {
    return this.#zeroFrames;
  }

  /** When the last frame was sent. */
  get sentAt(): number {
    return this.#sentAt;
  }

  /** Where the frames so far should have brought the ESCs' setpoints. */
  get setpoints(): Four {
    return this.#setpoints;
  }

  /** After frames were lost, the next one is due at once, and the wheels may be at any speed. */
  restart(): void {
    this.#zeroFrames = 0;
    this.#sentAt = Number.NEGATIVE_INFINITY;
  }

  /** Counts the zero frames again from the last one, which keeps their pace. */
  restartZeroCount(): void {
    this.#zeroFrames = Math.min(1, this.#zeroFrames);
  }

  /** This motor is switched off. Its ramp must begin at zero, or it would jump to the old setpoint when it starts. */
  resetWheel(index: WheelIndex): void {
    this.#setpoints = mapFour(this.#setpoints, (rpm, other) => (other === index ? 0 : rpm));
  }

  /** When the next frame toward `target` is due. */
  dueAt(target: Four): number {
    return allZero(target) ? this.#zeroDueAt() : this.#speedDueAt(target);
  }

  /** The speeds for a frame that is sent now. */
  next(target: Four, now: number): Four {
    const before = this.#setpoints;
    const stopping = allZero(target);
    const seconds = Math.min(now - this.#sentAt, SPEED_PERIOD_MS) / 1000;
    const after = stopping
      ? mapFour(before, (rpm) => moveToward(rpm, 0, ESC_RPM_PER_FRAME))
      : mapFour(before, (rpm, index) => limitSpeed(rpm, target[index], seconds, this.#limits));

    this.#nextZeroAt = this.#zeroPeriodStart(before, after, now) + this.#zeroPeriodMs;
    this.#setpoints = after;
    this.#sentAt = now;
    if (stopping && !allZero(before)) this.#brakedAt = now;
    this.#steady = sameFour(before, after);
    this.#slowing = allSlower(before, after);
    this.#zeroFrames = stopping ? this.#zeroFrames + 1 : 0;
    // A stop sends plain zeros, not a ramp: a motor that lags behind the ramp would speed up to meet it.
    return stopping ? ZEROS : after;
  }

  /** A change from rest or from a steady speed goes out at once. The rest of a ramp keeps to the period. */
  #speedDueAt(target: Four): number {
    const beginsRamp = this.#zeroFrames > 0 || (this.#steady && !sameFour(target, this.#setpoints));
    return beginsRamp ? this.#sentAt : this.#sentAt + SPEED_PERIOD_MS;
  }

  /** The first zero of a stop goes out at once, unless that would slow the wheels faster than the braking limit. */
  #zeroDueAt(): number {
    if (this.#zeroFrames > 0) return this.#nextZeroAt;
    if (this.#slowing) return this.#sentAt + SPEED_PERIOD_MS;
    // After a restart `#sentAt` is minus infinity, which makes the frame due at once.
    return Math.min(this.#sentAt, this.#brakedAt) + Math.min(this.#zeroPeriodMs, SPEED_PERIOD_MS);
  }

  /**
   * The time from which the next zero frame is timed, for a frame that takes the setpoints from `before` to
   * `after`.
   */
  #zeroPeriodStart(before: Four, after: Four, now: number): number {
    // Every frame restarts the ESC's own 100 ms ramp. The ramp that reaches zero gets extra time, so that it can end.
    if (allZero(after)) return allZero(before) ? now : now + JITTER_MS;
    return this.#zeroFrames > 0 ? Math.max(this.#nextZeroAt, now - JITTER_MS) : now;
  }
}
