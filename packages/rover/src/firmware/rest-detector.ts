import { DRIVE_ORDER, type Four, WHEEL_INDICES, type Wheel } from "../wheels.ts";
import { ESC_MAX_RPM, ESC_RPM_PER_FRAME } from "./esc.ts";
import type { Telemetry } from "./telemetry.ts";

/** A motor that is aligning ignores frames for 0.7 s and then starts, so an earlier reading of zero proves nothing. */
const ZERO_FRAMES_TO_TRUST = 10;
/** Some zero frames may be lost. */
const SPARE_ZERO_FRAMES = 4;
/** This many zero frames stop a motor from its top speed. */
const ZERO_FRAMES_TO_STOP = ESC_MAX_RPM / ESC_RPM_PER_FRAME + SPARE_ZERO_FRAMES;
const NOT_YET = Number.POSITIVE_INFINITY;

/**
 * Decides when braking has brought the wheels to rest. `zeroFrames` is always the number of zero frames that have been
 * sent in a row. Times are monotonic milliseconds.
 */
export class RestDetector {
  readonly #telemetry: Telemetry;
  /** Only speed readings from this time on can show rest. */
  #trustedSince = NOT_YET;
  #resting = false;
  readonly #seenToRest = new Set<Wheel>();

  constructor(telemetry: Telemetry) {
    this.#telemetry = telemetry;
  }

  /** Every wheel has been braked, and either reads zero or has had enough zero frames to stop from any speed. */
  get resting(): boolean {
    return this.#resting;
  }

  /** The motor has read zero since it was last given a speed. `reset` does not change this. */
  seenToRest(wheel: Wheel): boolean {
    return this.#seenToRest.has(wheel);
  }

  /** The motors may have missed the zero-speed commands so far. */
  reset(): void {
    this.#resting = false;
    this.#trustedSince = NOT_YET;
  }

  /** Call this with every speed frame. While rest is in doubt, it has the wheels' speeds polled. */
  record(speeds: Four, zeroFrames: number, now: number): void {
    for (const index of WHEEL_INDICES) if (speeds[index] !== 0) this.#seenToRest.delete(DRIVE_ORDER[index]);
    if (zeroFrames === 0) this.#trustedSince = NOT_YET;
    if (zeroFrames === ZERO_FRAMES_TO_TRUST) this.#trustedSince = now;
    if (zeroFrames < ZERO_FRAMES_TO_TRUST || zeroFrames >= ZERO_FRAMES_TO_STOP) return;
    for (const wheel of DRIVE_ORDER)
      if (this.#trustedRpm(wheel) !== 0) this.#telemetry.pollSoon(wheel, "speed");
  }

  /** Call this after every frame, sent or received. */
  update(zeroFrames: number): void {
    let resting = zeroFrames >= ZERO_FRAMES_TO_TRUST;
    for (const wheel of DRIVE_ORDER) {
      if (this.#trustedRpm(wheel) === 0) this.#seenToRest.add(wheel);
      else if (!this.#isPresumedAtRest(wheel, zeroFrames)) resting = false;
    }
    // Polls are rare at rest, so without this the values from the drive would be reported for a long time.
    if (resting && !this.#resting) this.#telemetry.pollAllSoon();
    this.#resting = resting;
  }

  /** Where a motor gives no speed, or has a fault that makes its speed meaningless, the count of frames decides. */
  #isPresumedAtRest(wheel: Wheel, zeroFrames: number): boolean {
    const isSpeedUnknown = this.#trustedRpm(wheel) === undefined || this.#telemetry.hasFault(wheel);
    return isSpeedUnknown && zeroFrames >= ZERO_FRAMES_TO_STOP;
  }

  #trustedRpm(wheel: Wheel): number | undefined {
    return this.#telemetry.get(wheel, "speed", this.#trustedSince);
  }
}
