import { clamp } from "@bogie/geometry";
import { encodeMoveFrame, FrameDecoder, type FrameReadings } from "./frames.ts";
import { encodeMoveLine, LineDecoder, type Move } from "./lines.ts";

export const PROTOCOLS = ["auto", "2025", "2026"] as const;
export type ProtocolSetting = (typeof PROTOCOLS)[number];
export type Protocol = Exclude<ProtocolSetting, "auto">;

/** Two missed solutions of a 1 Hz receiver. Everything else that a board sends comes more often. */
const SILENCE_MS = 2500;
const MIN_SATELLITES = 3;
/** How far the 2025 mount can turn from its pose at power-up. */
const REACH_2025: Move = { pan: 45, tilt: 90 };
const START: Move = { pan: 0, tilt: 0 };

export interface Readings extends FrameReadings {
  /** Acceleration x, y, z in g, then rotation x, y, z in °/s. */
  imu?: number[];
}

export interface Fix {
  readonly satellites: number;
  readonly latitude: number;
  readonly longitude: number;
  /** When this solution first arrived. */
  readonly at: number;
}

/** What is known of the board at the far end, of either year. Times are monotonic milliseconds. */
export class Board {
  /** Undefined until the board has shown it. */
  protocol: Protocol | undefined;
  /** The 2026 board's latest counters. */
  counters: readonly number[] | undefined;
  readonly #setting: ProtocolSetting;
  readonly #lines = new LineDecoder();
  readonly #frames = new FrameDecoder();
  #badMessages = 0;
  #estimate = START;
  #fix: Fix | undefined;
  #heardAt = { board: -Infinity, gps: -Infinity, mount: -Infinity };

  constructor(setting: ProtocolSetting) {
    this.#setting = setting;
    this.reset();
  }

  /** Lines or frames skipped while the protocol was known. */
  get badMessages(): number {
    return this.#badMessages;
  }

  /** After a reconnection it may be another board, and has probably been without power. */
  reset(): void {
    this.protocol = this.#setting === "auto" ? undefined : this.#setting;
    this.counters = undefined;
    this.#lines.reset();
    this.#frames.reset();
    this.#estimate = START;
    this.#fix = undefined;
    this.#heardAt = { board: -Infinity, gps: -Infinity, mount: -Infinity };
  }

  /** The newest reading of each kind that `bytes` completes. */
  push(bytes: Uint8Array, now: number): Readings {
    const readings = this.#pushFrames(bytes) ?? this.#pushLines(bytes);
    if (!readings) return {};
    this.#heardAt.board = now;
    if (readings.mount) this.#heardAt.mount = now;
    if (readings.gps) this.#locate(readings.gps, now);
    this.counters = readings.counters ?? this.counters;
    return readings;
  }

  /** Passes the move's bytes to `write`, unless the protocol is unknown. A move that is not taken is forgotten. */
  move(move: Move, write: (bytes: Uint8Array) => boolean): void {
    if (this.protocol === "2026") write(encodeMoveFrame(move));
    else if (this.protocol === "2025" && write(encodeMoveLine(move))) {
      this.#estimate = {
        pan: clamp(this.#estimate.pan + move.pan, -REACH_2025.pan, REACH_2025.pan),
        tilt: clamp(this.#estimate.tilt + move.tilt, -REACH_2025.tilt, REACH_2025.tilt),
      };
    }
  }

  /** Whether that part has reported lately. */
  hears(part: "board" | "gps" | "mount", now: number): boolean {
    return now - this.#heardAt[part] < SILENCE_MS;
  }

  /** The same object for as long as there is no new solution; undefined without a fix. */
  fix(now: number): Fix | undefined {
    return this.hears("gps", now) ? this.#fix : undefined;
  }

  // Frames overrule lines: a frame of the spare UART can hold a line, but text never holds a frame's zero.
  #pushFrames(bytes: Uint8Array): Readings | undefined {
    if (this.#setting === "2025") return undefined;
    const badBefore = this.#frames.badFrames;
    const readings = this.#frames.push(bytes);
    if (this.protocol === "2026") this.#badMessages += this.#frames.badFrames - badBefore;
    if (!readings.gps && !readings.mount && !readings.counters) return undefined;
    if (this.protocol === "2025") this.reset();
    this.protocol = "2026";
    return readings;
  }

  #pushLines(bytes: Uint8Array): Readings | undefined {
    if (this.protocol === "2026") return undefined;
    const badBefore = this.#lines.badLines;
    const line = this.#lines.push(bytes);
    if (this.protocol) this.#badMessages += this.#lines.badLines - badBefore;
    if (!line || (!this.protocol && bytes.includes(0))) return undefined;
    this.protocol = "2025";
    return { gps: line.gps, imu: line.imu, mount: this.#estimate };
  }

  #locate([satellites = 0, latitude = 0, longitude = 0]: readonly number[], now: number): void {
    const known = this.#fix;
    this.#heardAt.gps = now;
    if (this.protocol === "2025") {
      // This board has no fix flag. It says 0, 0 before the first fix, and repeats the last one for ever.
      if (satellites < MIN_SATELLITES || (latitude === 0 && longitude === 0)) {
        this.#fix = undefined;
        return;
      }
      if (known?.satellites === satellites && known.latitude === latitude && known.longitude === longitude)
        return;
    }
    this.#fix = { satellites, latitude, longitude, at: now };
  }
}
