// The 2026 board's frames: COBS(type letter + payload), then a zero. There is no checksum, so payloads are read strictly.
import { decodeCobs, encodeCobs } from "./cobs.ts";
import { isOnGlobe, type Move } from "./lines.ts";

/** The board's absolute angles at power-up, in degrees. */
const POWER_UP_ANGLES: Move = { pan: 280, tilt: 190 };
const MAX_ANGLE: Move = { pan: 360, tilt: 270 };
/** The board's longest frame: 256 bytes, and 2 that COBS adds. */
const MAX_FRAME_BYTES = 258;

const GPS = /^g\d{1,3}(?:,-?\d{1,3}\.\d+){3}$/;
const ANGLES = /^p\d{1,3}\.\d+,\d{1,3}\.\d+$/;
const COUNTERS = /^d\d{1,10}(?:,\d{1,10}){5}$/;

export interface FrameReadings {
  /** Satellites, then latitude, longitude and heading of motion in degrees. Sent only with a fix. */
  gps?: number[];
  /** Degrees from the pose at power-up. */
  mount?: Move;
  /** Good and bad GPS messages; drops to the pan-tilt board, the spare UART and USB; UART errors. */
  counters?: number[];
}

export function encodeMoveFrame({ pan, tilt }: Move): Uint8Array {
  return encodeCobs(new TextEncoder().encode(`p${pan.toFixed(1)},${tilt.toFixed(1)}`));
}

function parseFrame(text: string): FrameReadings | undefined {
  // A start-up notice, or bytes from the spare UART.
  if (text.startsWith("s") || text.startsWith("t")) return {};
  const values = text.slice(1).split(",").map(Number);
  if (GPS.test(text)) {
    const [, latitude = 0, longitude = 0] = values;
    return isOnGlobe(latitude, longitude) ? { gps: values } : undefined;
  }
  if (ANGLES.test(text)) {
    const [pan = 0, tilt = 0] = values;
    if (pan > MAX_ANGLE.pan || tilt > MAX_ANGLE.tilt) return undefined;
    return { mount: { pan: pan - POWER_UP_ANGLES.pan, tilt: tilt - POWER_UP_ANGLES.tilt } };
  }
  return COUNTERS.test(text) ? { counters: values } : undefined;
}

/** Turns the board's byte stream, cut anywhere, into readings. It keeps at most 258 bytes. */
export class FrameDecoder {
  /** Frames skipped: broken stuffing, an unknown type, a payload that does not fit its type, too long. */
  badFrames = 0;
  readonly #frame = new Uint8Array(MAX_FRAME_BYTES);
  /** It goes on counting past the end of `#frame`, which marks the frame as too long. */
  #length = 0;

  /** The newest reading of each kind that `bytes` completes. */
  push(bytes: Uint8Array): FrameReadings {
    const newest: FrameReadings = {};
    let start = 0;
    for (let end = bytes.indexOf(0); end >= 0; end = bytes.indexOf(0, start)) {
      this.#append(bytes.subarray(start, end));
      if (this.#length > 0) Object.assign(newest, this.#parse());
      this.reset();
      start = end + 1;
    }
    this.#append(bytes.subarray(start));
    return newest;
  }

  /** Forgets a half-received frame, as after a reconnection. */
  reset(): void {
    this.#length = 0;
  }

  #append(bytes: Uint8Array): void {
    if (this.#length + bytes.length <= MAX_FRAME_BYTES) this.#frame.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  #parse(): FrameReadings | undefined {
    const data =
      this.#length <= MAX_FRAME_BYTES ? decodeCobs(this.#frame.subarray(0, this.#length)) : undefined;
    const readings = data ? parseFrame(String.fromCharCode(...data)) : undefined;
    if (!readings) this.badFrames++;
    return readings;
  }
}
