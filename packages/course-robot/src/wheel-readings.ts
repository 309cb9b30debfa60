import { wrapAngle } from "@bogie/geometry";

/** The board reports every 50 ms. After a longer gap it may have restarted, and what the wheels did is unknown. */
const GAP_SECONDS = 0.3;
/** A board that has just restarted reports a yaw this near to zero. */
const FRESH_YAW = 0.05;

/** Wheel angles from the board's speeds. */
export class WheelPositions {
  readonly positions: number[];
  #at = Number.NEGATIVE_INFINITY;

  constructor(wheels: number) {
    this.positions = new Array<number>(wheels).fill(0);
  }

  add(speeds: readonly number[], seconds: number): void {
    const passed = seconds - this.#at;
    this.#at = seconds;
    if (!(passed > 0 && passed <= GAP_SECONDS)) return;
    for (const [index, position] of this.positions.entries())
      this.positions[index] = position + (speeds[index] ?? 0) * passed;
  }
}

/** A board counts its yaw from where it started. This keeps the heading across a restart. */
export class ContinuousYaw {
  #offset = 0;
  #last: { readonly yaw: number; readonly at: number } | undefined;

  next(boardYaw: number, seconds: number): number {
    const last = this.#last;
    if (last && seconds - last.at > GAP_SECONDS && Math.abs(wrapAngle(boardYaw)) < FRESH_YAW)
      this.#offset = last.yaw - boardYaw;
    this.#last = { yaw: wrapAngle(boardYaw + this.#offset), at: seconds };
    return this.#last.yaw;
  }
}
