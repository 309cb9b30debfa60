import type { Body } from "./body.ts";

const PAN_GEAR_RATIO = 2;
export const SATELLITES = 9;
const ACCELEROMETER_RANGE_G = 2;
const GYROSCOPE_RANGE = 250;
const MAX_LINE_LENGTH = 256;

/** How often the board sends a line, in ms. */
export const PANTILT_LINE_MS = 10;

/** A pan-tilt board of either year. Its text holds one byte a character. */
export interface PantiltModel {
  /** Degrees, as the board counts them. */
  readonly pan: number;
  readonly tilt: number;
  /** Moves taken. */
  readonly commands: number;
  hasFix: boolean;
  write(text: string): void;
  /** What the board sends now. Ask every `PANTILT_LINE_MS`. */
  telemetry(body: Body, nowMs: number): string;
}

function moveServo(position: number, change: number): number {
  return Math.max(0, Math.min(180, position + Math.trunc(change)));
}

/** Like the board, this reads a leading number as a float32, and anything else as 0. */
function readFloat(text: string): number {
  return Math.fround(Number.parseFloat(text)) || 0;
}

/** The 2025 pan-tilt board: two servos moved by text lines, and a stream of GPS and IMU lines. */
export class PantiltBoard implements PantiltModel {
  /** Servo degrees, 0 to 180. The pan servo turns two degrees for each one commanded. */
  pan = 90;
  tilt = 90;
  /** Lines taken as commands. */
  commands = 0;
  hasFix = true;
  #place = "0.00000000,0.00000000";
  #line = "";

  write(text: string): void {
    for (const character of text) {
      if (character === "\n") {
        this.#execute(this.#line);
        this.#line = "";
      } else if (this.#line.length < MAX_LINE_LENGTH) {
        this.#line += character;
      }
    }
  }

  telemetry({ pose, imu }: Body): string {
    const readings = imu.map((value, axis) => {
      const range = axis < 3 ? ACCELEROMETER_RANGE_G : GYROSCOPE_RANGE;
      return Math.max(-range, Math.min(range, value)).toFixed(5);
    });
    // Without a fix the board repeats the last place that it knew.
    if (this.hasFix) this.#place = `${pose.latitude.toFixed(8)},${pose.longitude.toFixed(8)}`;
    return `${this.hasFix ? SATELLITES : 0},${this.#place},${readings.join(",")}\r\n`;
  }

  #execute(line: string): void {
    const comma = line.indexOf(",");
    if (comma <= 0) return;
    this.commands++;
    this.pan = moveServo(this.pan, readFloat(line.slice(0, comma)) * PAN_GEAR_RATIO);
    this.tilt = moveServo(this.tilt, readFloat(line.slice(comma + 1)));
  }
}
