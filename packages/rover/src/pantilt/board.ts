import { clamp } from "@bogie/geometry";
import { encodeMoveFrame, FrameDecoder, type FrameReadings } from "./frames.ts";
import { encodeMoveLine, LineDecoder, type Move } from "./lines.ts";

export const PROTOCOLS = ["auto", "2025", "2026"] as const;
export type ProtocolSetting = (typeof PROTOCOLS)[number];
export type Protocol = Exclude<ProtocolSetting, "auto">;

/** Long enough for a 1 Hz GPS receiver to miss a solution or two. Everything else that a board sends comes more often. */
const REPORT_TIMEOUT_MS = 2500;
const MIN_SATELLITES = 3;
/** How far the 2025 mount can turn from its pose at power-up. */
const RANGE_2025: Move = { pan: 45, tilt: 90 };
const POWER_UP_POSE: Move = { pan: 0, tilt: 0 };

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

/** The state of the pan-tilt board, which speaks either the 2025 or the 2026 protocol. Times are monotonic milliseconds. */
export class Board {
  /** With the setting `auto`, undefined until it has been detected. */
  protocol: Protocol | undefined;
  /** The 2026 board's latest counters. */
  counters: readonly number[] | undefined;
  readonly #setting: ProtocolSetting;
  readonly #lines = new LineDecoder();
  readonly #frames = new FrameDecoder();
  #badMessages = 0;
  /** The 2025 board does not report the mount's angles, so they are summed from the moves that were sent. */
  #estimatedPose = POWER_UP_POSE;
  #fix: Fix | undefined;
  #reportedAt = { board: -Infinity, gps: -Infinity, mount: -Infinity };

  constructor(setting: ProtocolSetting) {
    this.#setting = setting;
    this.reset();
  }

  /** Lines or frames skipped while the protocol was known. */
  get badMessages(): number {
    return this.#badMessages;
  }

  /** Call this after a reconnection. It may then be another board, and it has probably been without power. */
  reset(): void {
    this.protocol = this.#setting === "auto" ? undefined : this.#setting;
    this.counters = undefined;
    this.#lines.reset();
    this.#frames.reset();
    this.#estimatedPose = POWER_UP_POSE;
    this.#fix = undefined;
    this.#reportedAt = { board: -Infinity, gps: -Infinity, mount: -Infinity };
  }

  /** The newest reading of each kind that `bytes` completes. */
  push(bytes: Uint8Array, now: number): Readings {
    // Frames are tried first. A 2026 frame from the spare UART can contain a 2025 line, but no line contains the
    // zero byte that ends a frame.
    let readings = this.#pushFrames(bytes);
    if (!readings) readings = this.#pushLines(bytes);
    if (!readings) return {};
    this.#reportedAt.board = now;
    if (readings.mount) this.#reportedAt.mount = now;
    if (readings.gps) this.#updateFix(readings.gps, now);
    this.counters = readings.counters ?? this.counters;
    return readings;
  }

  /** Passes the move's bytes to `write`, unless the protocol is unknown. If `write` returns false, the move is lost. */
  move(move: Move, write: (bytes: Uint8Array) => boolean): void {
    if (this.protocol === "2026") {
      write(encodeMoveFrame(move));
    } else if (this.protocol === "2025") {
      const isWritten = write(encodeMoveLine(move));
      if (!isWritten) return;
      this.#estimatedPose = {
        pan: clamp(this.#estimatedPose.pan + move.pan, -RANGE_2025.pan, RANGE_2025.pan),
        tilt: clamp(this.#estimatedPose.tilt + move.tilt, -RANGE_2025.tilt, RANGE_2025.tilt),
      };
    }
  }

  /** Whether that part has reported lately. */
  isReporting(part: "board" | "gps" | "mount", now: number): boolean {
    return now - this.#reportedAt[part] < REPORT_TIMEOUT_MS;
  }

  /** The same object for as long as there is no new solution; undefined without a fix. */
  fix(now: number): Fix | undefined {
    return this.isReporting("gps", now) ? this.#fix : undefined;
  }

  #pushFrames(bytes: Uint8Array): Readings | undefined {
    if (this.#setting === "2025") return undefined;
    const badBefore = this.#frames.badFrames;
    const readings = this.#frames.push(bytes);
    if (this.protocol === "2026") this.#badMessages += this.#frames.badFrames - badBefore;
    if (!readings.gps && !readings.mount && !readings.counters) return undefined;
    // The board was taken for a 2025 one by mistake, so forget what was read from it.
    if (this.protocol === "2025") this.reset();
    this.protocol = "2026";
    return readings;
  }

  #pushLines(bytes: Uint8Array): Readings | undefined {
    if (this.protocol === "2026") return undefined;
    const badBefore = this.#lines.badLines;
    const line = this.#lines.push(bytes);
    if (this.protocol) this.#badMessages += this.#lines.badLines - badBefore;
    if (!line) return undefined;
    // A zero byte suggests that the line came inside a 2026 frame.
    if (!this.protocol && bytes.includes(0)) return undefined;
    this.protocol = "2025";
    return { gps: line.gps, imu: line.imu, mount: this.#estimatedPose };
  }

  #updateFix([satellites = 0, latitude = 0, longitude = 0]: readonly number[], now: number): void {
    const previous = this.#fix;
    this.#reportedAt.gps = now;
    if (this.protocol === "2025") {
      // This board has no fix flag. It sends 0, 0 before the first fix, and then repeats its last fix for ever.
      if (satellites < MIN_SATELLITES || (latitude === 0 && longitude === 0)) {
        this.#fix = undefined;
        return;
      }
      if (
        previous?.satellites === satellites &&
        previous.latitude === latitude &&
        previous.longitude === longitude
      )
        return;
    }
    this.#fix = { satellites, latitude, longitude, at: now };
  }
}
