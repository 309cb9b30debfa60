import { wrapAngle } from "@bogie/geometry";

/** The board reports every 50 ms. After a longer gap it may have restarted, and what the wheels did is unknown. */
const GAP_SECONDS = 0.3;
/** A board that has just restarted reports a yaw this near to zero. */
const MAX_YAW_AFTER_RESTART = 0.05;

/** Integrates the speeds that the board reports into wheel angles, in radians. */
export class WheelPositions {
  readonly positions: number[];
  #lastSeconds = Number.NEGATIVE_INFINITY;

  constructor(wheelCount: number) {
    this.positions = new Array<number>(wheelCount).fill(0);
  }

  /** `seconds` is the time of the report. */
  add(speeds: readonly number[], seconds: number): void {
    const elapsed = seconds - this.#lastSeconds;
    this.#lastSeconds = seconds;
    // Written this way round so that NaN is skipped too.
    if (!(elapsed > 0 && elapsed <= GAP_SECONDS)) return;
    for (const [index, position] of this.positions.entries())
      this.positions[index] = position + (speeds[index] ?? 0) * elapsed;
  }
}

/** The board's yaw starts from zero whenever it restarts. This adds an offset, so that the heading does not jump. */
export class ContinuousYaw {
  #offset = 0;
  #last: { readonly yaw: number; readonly seconds: number } | undefined;

  next(boardYaw: number, seconds: number): number {
    const last = this.#last;
    const followsGap = last !== undefined && seconds - last.seconds > GAP_SECONDS;
    const hasRestarted = followsGap && Math.abs(wrapAngle(boardYaw)) < MAX_YAW_AFTER_RESTART;
    if (hasRestarted) this.#offset = last.yaw - boardYaw;
    this.#last = { yaw: wrapAngle(boardYaw + this.#offset), seconds };
    return this.#last.yaw;
  }
}
