import { clamp } from "@bogie/geometry";
import type { Body } from "./body.ts";

const PAN_GEAR_RATIO = 2;
export const SATELLITES = 9;
const ACCELEROMETER_RANGE_G = 2;
const GYROSCOPE_RANGE_DPS = 250;
const MAX_SERVO_DEGREES = 180;
const MAX_LINE_LENGTH = 256;

/** How often the board sends a line, in ms. */
export const PANTILT_LINE_MS = 10;

/** The pan-tilt board of 2025 or of 2026. In the text that it reads and writes, each character is one byte. */
export interface PantiltModel {
  /** Degrees, as the board counts them. */
  readonly pan: number;
  readonly tilt: number;
  /** How many move commands it has accepted. */
  readonly commands: number;
  hasFix: boolean;
  write(text: string): void;
  /** What the board sends now. Call it every `PANTILT_LINE_MS`. */
  telemetry(body: Body, nowMs: number): string;
}

function moveServo(position: number, change: number): number {
  return clamp(position + Math.trunc(change), 0, MAX_SERVO_DEGREES);
}

/** Like the board, this reads a leading number as a float32, and anything else as 0. */
function readFloat(text: string): number {
  const value = Math.fround(Number.parseFloat(text));
  return Number.isNaN(value) ? 0 : value;
}

/** The 2025 pan-tilt board: two servos moved by text lines, and a stream of GPS and IMU lines. */
export class PantiltBoard implements PantiltModel {
  /** Servo degrees, 0 to 180. The pan servo turns two degrees for each one commanded. */
  pan = 90;
  tilt = 90;
  /** How many lines it has accepted as commands. */
  commands = 0;
  hasFix = true;
  #lastFix = "0.00000000,0.00000000";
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
      const range = axis < 3 ? ACCELEROMETER_RANGE_G : GYROSCOPE_RANGE_DPS;
      return clamp(value, -range, range).toFixed(5);
    });
    // Without a fix the board repeats its last known position.
    if (this.hasFix) this.#lastFix = `${pose.latitude.toFixed(8)},${pose.longitude.toFixed(8)}`;
    return `${this.hasFix ? SATELLITES : 0},${this.#lastFix},${readings.join(",")}\r\n`;
  }

  #execute(line: string): void {
    const comma = line.indexOf(",");
    if (comma <= 0) return;
    this.commands++;
    this.pan = moveServo(this.pan, readFloat(line.slice(0, comma)) * PAN_GEAR_RATIO);
    this.tilt = moveServo(this.tilt, readFloat(line.slice(comma + 1)));
  }
}
