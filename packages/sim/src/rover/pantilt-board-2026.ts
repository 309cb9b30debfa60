import type { Body } from "./body.ts";
import { type PantiltModel, SATELLITES } from "./pantilt-board.ts";

const MAX_PAN = 360;
const MAX_TILT = 270;
const MAX_PAYLOAD = 99;
const ANGLES_MS = 100;
const COUNTERS_MS = 500;
/** Assumed: the firmware leaves the receiver's rate as it finds it. */
const SOLUTION_MS = 1000;

/** Text of under 254 characters, none of them zero, is a single COBS block. */
const frame = (text: string): string => `${String.fromCharCode(text.length + 1)}${text}\0`;

const turn = (angle: number, text: string, max: number): number =>
  Math.max(0, Math.min(max, angle + (Number.parseFloat(text) || 0)));

/** The 2026 GPS board and the pan-tilt board behind it. They speak COBS frames, and have no IMU. */
export class PantiltBoard2026 implements PantiltModel {
  pan = 280;
  tilt = 190;
  commands = 0;
  hasFix = true;
  #frame = "";
  #solutions = 0;
  readonly #dueMs = { angles: 0, counters: 0, solution: 0 };

  write(text: string): void {
    const frames = (this.#frame + text).split("\0");
    this.#frame = (frames.pop() ?? "").slice(0, 2 * MAX_PAYLOAD);
    for (const received of frames) this.#execute(received);
  }

  telemetry({ pose, course }: Body, nowMs: number): string {
    const isDue = (kind: "angles" | "counters" | "solution", periodMs: number): boolean => {
      if (nowMs < this.#dueMs[kind]) return false;
      this.#dueMs[kind] = nowMs + periodMs;
      return true;
    };
    let frames = "";
    if (isDue("solution", SOLUTION_MS)) {
      this.#solutions++;
      const place = [pose.latitude, pose.longitude, course].map((degrees) => degrees.toFixed(8));
      if (this.hasFix) frames += frame(`g${SATELLITES},${place}`);
    }
    if (isDue("counters", COUNTERS_MS)) frames += frame(`d${this.#solutions},0,0,0,0,0`);
    if (isDue("angles", ANGLES_MS)) frames += frame(`p${this.pan.toFixed(4)},${this.tilt.toFixed(4)}`);
    return frames;
  }

  #execute(received: string): void {
    const payload = received.slice(2);
    if (received.charCodeAt(0) !== received.length || received[1] !== "p" || payload.length > MAX_PAYLOAD)
      return;
    const [pan = "", tilt, extra] = payload.split(",");
    if (tilt === undefined || extra !== undefined) return;
    this.commands++;
    this.pan = turn(this.pan, pan, MAX_PAN);
    this.tilt = turn(this.tilt, tilt, MAX_TILT);
  }
}
