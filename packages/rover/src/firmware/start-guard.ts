// An ESC starts when it is idle and is given a speed, and faults on its third start in 5 s. It is idle after
// power-up, a stop frame or a fault, and after a zero that came while it was still starting: a quick tap.

import { DRIVE_ORDER, type Four, mapFour, type Wheel, ZEROS } from "../wheels.ts";
import { ESC_MIN_RPM, EscState } from "./esc.ts";
import type { Telemetry } from "./telemetry.ts";

/** The ESC's 5 s, and room for its clock and our frames' delay. */
const WINDOW_MS = 5200;
/** A starting ESC drops speeds. A ramp that ran ahead would be caught up too fast, and set off the 2026 boost. */
const STARTING_RPM = 100;
/** Alignment and start take 0.9 s. After this, the ramp goes on without word that the motor runs. */
const START_TIMEOUT_MS = 1500;
/** How long an ESC is deaf after a start that was cut short. */
const ABORT_MS = 300;
const NEVER = Number.NEGATIVE_INFINITY;

/** When each of [RF, LF, LB, RB] may last have started: the time before last, then the last. */
export type Starts = Four<readonly [number, number]>;

const turns = (rpm: number): boolean => Math.abs(rpm) >= ESC_MIN_RPM;

/** Keeps count of the motors' starts, and holds back what would trip them. Times are monotonic milliseconds. */
export class StartGuard {
  /** A new array after every change, so that it can be saved for the next process. */
  starts: Starts = mapFour(ZEROS, () => [NEVER, NEVER]);
  /** The speeds in the last frame. */
  sent: Four = ZEROS;
  /** A start is being held back. */
  delaying = false;
  readonly #startingSince = new Map<Wheel, number>();
  readonly #telemetry: Telemetry;

  constructor(telemetry: Telemetry) {
    this.#telemetry = telemetry;
  }

  /** A motor stays in this state at zero speed, so speeds then cost no start. */
  runs(wheel: Wheel): boolean {
    return this.#telemetry.get(wheel, "state") === EscState.run;
  }

  /** As much of `target` as may be asked for now. One wheel's delay holds back all, or the rover would slew. */
  allow(target: Four, now: number): Four {
    for (const [wheel, since] of this.#startingSince)
      if (this.runs(wheel) || now >= since + START_TIMEOUT_MS) this.#startingSince.delete(wheel);
    this.delaying = mapFour(
      target,
      (rpm, i) => this.#starts(rpm, i) && now < this.starts[i][0] + WINDOW_MS,
    ).includes(true);
    if (this.delaying) return ZEROS;
    return mapFour(target, (rpm, i) => {
      // A reversal would end one start and make another, unseen.
      if (!this.runs(DRIVE_ORDER[i]) && rpm * this.sent[i] < 0) return 0;
      if (this.#startingSince.size === 0) return rpm;
      return Math.sign(rpm) * Math.min(Math.abs(rpm), Math.max(Math.abs(this.sent[i]), STARTING_RPM));
    });
  }

  /** Call this with every speed frame. */
  record(speeds: Four, now: number): void {
    mapFour(speeds, (rpm, i) => {
      const wheel = DRIVE_ORDER[i];
      const [beforeLast, last] = this.starts[i];
      if (this.#starts(rpm, i)) {
        this.#startingSince.set(wheel, now);
        this.#telemetry.doubt(wheel, "state");
        this.#note(i, [last, now]);
      } else if (this.#startingSince.has(wheel)) {
        this.#telemetry.hurry(wheel, "state");
        // The ESC may have missed every frame before this one.
        this.#note(i, [beforeLast, now]);
        if (turns(rpm)) return;
        this.#startingSince.delete(wheel);
        this.#telemetry.excuse(wheel, now + ABORT_MS);
      }
    });
    this.sent = speeds;
  }

  #starts(rpm: number, index: 0 | 1 | 2 | 3): boolean {
    return turns(rpm) && !turns(this.sent[index]) && !this.runs(DRIVE_ORDER[index]);
  }

  #note(index: number, times: Starts[0]): void {
    this.starts = mapFour(this.starts, (known, i) => (i === index ? times : known));
  }
}
