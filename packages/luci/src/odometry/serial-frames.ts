// The encoder board's two frames are little-endian, with no terminator and no checksum:
//   "+AR NCDR=", left and right as int32 hundredths of a degree, four 2-byte casters, uint32 ms
//   "+AR ENER=", one byte of error code, uint32 ms
import type { EncoderSample } from "./odometry.ts";

export type EncoderFrame =
  | { readonly kind: "sample"; readonly sample: EncoderSample }
  | { readonly kind: "fault"; readonly fault: string };

const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
const DATA = { header: ascii("+AR NCDR="), length: 29 };
const FAULT = { header: ascii("+AR ENER="), length: 14 };
const HEADER_LENGTH = 9;
const LITTLE_ENDIAN = true;
/** Where each field begins. The first follows the header. */
const OFFSET = { faultCode: 9, leftAngle: 9, rightAngle: 13, timestamp: 25 };
const UNITS_PER_DEGREE = 100;
const FULL_TURN = 360 * UNITS_PER_DEGREE;

/** In the order of their codes, from 1. */
const FAULTS = [
  "a bad multiplexer channel",
  "the multiplexer does not answer",
  ...["no magnet at", "no answer from", "an angle out of range from"].flatMap((what) =>
    ["the left sensor", "the right sensor", "both sensors"].map((where) => `${what} ${where}`),
  ),
];

/** The format whose header begins at `at`. A header that is cut off by the end of `bytes` also matches. */
const formatAt = (bytes: Uint8Array, at: number) =>
  [DATA, FAULT].find(({ header }) => header.every((byte, index) => (bytes[at + index] ?? byte) === byte));

function parseFrame(frame: Uint8Array): EncoderFrame | undefined {
  // A frame that lost bytes has the next one's header in it.
  for (let at = HEADER_LENGTH; at <= frame.length - HEADER_LENGTH; at++)
    if (formatAt(frame, at)) return undefined;
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (frame.length === FAULT.length) {
    const fault = FAULTS[view.getUint8(OFFSET.faultCode) - 1];
    return fault === undefined ? undefined : { kind: "fault", fault };
  }
  const left = view.getInt32(OFFSET.leftAngle, LITTLE_ENDIAN);
  const right = view.getInt32(OFFSET.rightAngle, LITTLE_ENDIAN);
  if (Math.min(left, right) < 0 || Math.max(left, right) > FULL_TURN) return undefined;
  const sample = {
    left_angle: left / UNITS_PER_DEGREE,
    right_angle: right / UNITS_PER_DEGREE,
    edge_timestamp: view.getUint32(OFFSET.timestamp, LITTLE_ENDIAN),
  };
  return { kind: "sample", sample };
}

/** Cuts the board's byte stream into frames. It keeps less than one frame between calls. */
export class EncoderFrameReader {
  /** Bytes that were part of no good frame. */
  skippedBytes = 0;
  #pending: Uint8Array = new Uint8Array();

  /** Forgets a frame that was cut short by the loss of the link. */
  reset(): void {
    this.#pending = new Uint8Array();
  }

  push(chunk: Uint8Array): EncoderFrame[] {
    const bytes = new Uint8Array(this.#pending.length + chunk.length);
    bytes.set(this.#pending);
    bytes.set(chunk, this.#pending.length);
    const frames: EncoderFrame[] = [];
    let at = 0;
    while (at < bytes.length) {
      const format = formatAt(bytes, at);
      if (format) {
        const end = at + format.length;
        // The rest of this frame has not arrived yet.
        if (end > bytes.length) break;
        const frame = parseFrame(bytes.subarray(at, end));
        if (frame) {
          frames.push(frame);
          at = end;
          continue;
        }
      }
      this.skippedBytes++;
      at++;
    }
    this.#pending = bytes.slice(at);
    return frames;
  }
}
