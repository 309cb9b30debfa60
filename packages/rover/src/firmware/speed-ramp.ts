import { allZero, type Four, mapFour, sameFour, ZEROS } from "../wheels.ts";
import { ESC_MAX_RPM, ESC_RPM_PER_FRAME } from "./esc.ts";

export const SPEED_PERIOD_MS = 100;
/** How much of one zero frame's lateness the next makes up for, so that it does not add up over a long stop. */
const JITTER_MS = 20;

export interface SpeedLimits {
  /** Rpm/s. */
  readonly acceleration: number;
  readonly braking: number;
}

/** Zero frames that stop a motor from its top speed, with a few to spare for lost ones. */
export const ZERO_FRAMES_TO_STOP: number = ESC_MAX_RPM / ESC_RPM_PER_FRAME + 4;

const towards = (from: number, to: number, most: number): number =>
  Math.abs(to - from) <= most ? to : from + Math.sign(to - from) * most;

/** The speed nearest `target` that the limits allow after `seconds`. A reversal brakes, then accelerates. */
export function limitSpeed(rpm: number, target: number, seconds: number, limits: SpeedLimits): number {
  const slowest = rpm * target > 0 ? Math.sign(rpm) * Math.min(Math.abs(rpm), Math.abs(target)) : 0;
  const brakingSeconds = Math.abs(rpm - slowest) / limits.braking;
  if (brakingSeconds >= seconds) return towards(rpm, slowest, limits.braking * seconds);
  return towards(slowest, target, limits.acceleration * (seconds - brakingSeconds));
}

/** What each speed frame holds and when it is due. Times are monotonic milliseconds. */
export class SpeedRamp {
  /** Zero frames sent in a row. */
  zeroFrames = 0;
  sentAt: number = Number.NEGATIVE_INFINITY;
  #setpoints: Four = ZEROS;
  #steady = true;
  #slowing = false;
  /** When a zero frame last slowed a wheel. */
  #brakedAt = Number.NEGATIVE_INFINITY;
  #nextZeroAt = 0;
  readonly #limits: SpeedLimits;
  /** An ESC takes the same step for every zero frame, so their pace is what limits braking. */
  readonly #paceMs: number;

  constructor(limits: SpeedLimits) {
    this.#limits = limits;
    this.#paceMs = (1000 * ESC_RPM_PER_FRAME) / limits.braking;
  }

  /** Where the frames so far should have brought the ESCs' setpoints. */
  get setpoints(): Four {
    return this.#setpoints;
  }

  /** After a gap in the bus: the next frame is due at once, and the wheels may be at any speed. */
  restart(): void {
    this.zeroFrames = 0;
    this.sentAt = Number.NEGATIVE_INFINITY;
  }

  /** These motors are switched off, and would start at once toward whatever speed they were sent. */
  cut(off: Four<boolean>): void {
    this.#setpoints = mapFour(this.#setpoints, (rpm, wheel) => (off[wheel] ? 0 : rpm));
  }

  dueAt(target: Four): number {
    if (!allZero(target)) {
      const starts = this.zeroFrames > 0 || (this.#steady && !sameFour(target, this.#setpoints));
      return this.sentAt + (starts ? 0 : SPEED_PERIOD_MS);
    }
    if (this.zeroFrames > 0) return this.#nextZeroAt;
    if (this.#slowing) return this.sentAt + SPEED_PERIOD_MS;
    return Math.min(this.sentAt, this.#brakedAt) + Math.min(this.#paceMs, SPEED_PERIOD_MS);
  }

  /** The speeds for a frame that is sent now. */
  next(target: Four, now: number): Four {
    const before = this.#setpoints;
    const seconds = Math.min(now - this.sentAt, SPEED_PERIOD_MS) / 1000;
    const stopping = allZero(target);
    this.#setpoints = mapFour(before, (rpm, wheel) =>
      stopping ? towards(rpm, 0, ESC_RPM_PER_FRAME) : limitSpeed(rpm, target[wheel], seconds, this.#limits),
    );
    this.sentAt = now;
    this.#nextZeroAt = this.#beatOf(before, now) + this.#paceMs;
    if (stopping && !allZero(before)) this.#brakedAt = now;
    this.#steady = sameFour(before, this.#setpoints);
    this.#slowing = mapFour(before, (rpm, wheel) => Math.abs(this.#setpoints[wheel]) < Math.abs(rpm)).every(
      Boolean,
    );
    this.zeroFrames = stopping ? this.zeroFrames + 1 : 0;
    // A stop sends plain zeros, not a ramp: a motor that lags behind the ramp would speed up to meet it.
    return stopping ? ZEROS : this.#setpoints;
  }

  /** From when the next zero frame is timed. */
  #beatOf(before: Four, now: number): number {
    // Every frame restarts the ESC's 100 ms ramp, so the last ramp ends only if the next frame does not cut it short.
    if (allZero(this.#setpoints)) return allZero(before) ? now : now + JITTER_MS;
    return this.zeroFrames > 0 ? Math.max(this.#nextZeroAt, now - JITTER_MS) : now;
  }
}
