import { clamp } from "@bogie/geometry";
import type { Body } from "./body.ts";
import { type PantiltModel, SATELLITES } from "./pantilt-board.ts";

const MAX_PAN = 360;
const MAX_TILT = 270;
const MAX_PAYLOAD = 99;
// How often each kind of frame is sent.
const ANGLES_MS = 100;
const COUNTERS_MS = 500;
/** The time between GPS solutions. It is assumed, since the firmware does not set the receiver's rate. */
const SOLUTION_MS = 1000;

/** Text of under 254 characters, none of them zero, is a single COBS block. */
const cobsFrame = (text: string): string => `${String.fromCharCode(text.length + 1)}${text}\0`;

/** `text` is the change in degrees. Text that is no number counts as zero. */
function moveAxis(angle: number, text: string, max: number): number {
  const change = Number.parseFloat(text);
  return clamp(Number.isNaN(change) ? angle : angle + change, 0, max);
}

/** The 2026 GPS board and the pan-tilt board behind it. They speak COBS frames, and have no IMU. */
export class PantiltBoard2026 implements PantiltModel {
  pan = 280;
  tilt = 190;
  commands = 0;
  hasFix = true;
  #partialFrame = "";
  #solutions = 0;
  readonly #dueMs = { angles: 0, counters: 0, solution: 0 };

  write(text: string): void {
    const frames = (this.#partialFrame + text).split("\0");
    this.#partialFrame = (frames.pop() ?? "").slice(0, 2 * MAX_PAYLOAD);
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
      const fields = [pose.latitude, pose.longitude, course].map((degrees) => degrees.toFixed(8));
      if (this.hasFix) frames += cobsFrame(`g${SATELLITES},${fields.join(",")}`);
    }
    if (isDue("counters", COUNTERS_MS)) frames += cobsFrame(`d${this.#solutions},0,0,0,0,0`);
    if (isDue("angles", ANGLES_MS)) frames += cobsFrame(`p${this.pan.toFixed(4)},${this.tilt.toFixed(4)}`);
    return frames;
  }

  #execute(received: string): void {
    const payload = received.slice(2);
    // A frame is the COBS length byte, a letter for its kind, and the payload. The only command is "p", a move.
    const isOneBlock = received.charCodeAt(0) === received.length;
    if (!isOneBlock || received[1] !== "p" || payload.length > MAX_PAYLOAD) return;
    const [pan = "", tilt, extra] = payload.split(",");
    if (tilt === undefined || extra !== undefined) return;
    this.commands++;
    this.pan = moveAxis(this.pan, pan, MAX_PAN);
    this.tilt = moveAxis(this.tilt, tilt, MAX_TILT);
  }
}
