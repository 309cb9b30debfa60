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
const FULL_TURN = 36_000;

/** In the order of their codes, from 1. */
const FAULTS = [
  "a bad multiplexer channel",
  "the multiplexer does not answer",
  ...["no magnet at", "no answer from", "an angle out of range from"].flatMap((what) =>
    ["the left sensor", "the right sensor", "both sensors"].map((where) => `${what} ${where}`),
  ),
];

/** At the end of the bytes, the beginning of a header counts. */
const formatAt = (bytes: Uint8Array, at: number) =>
  [DATA, FAULT].find(({ header }) => header.every((byte, index) => (bytes[at + index] ?? byte) === byte));

function read(frame: Uint8Array): EncoderFrame | undefined {
  // A frame that lost bytes has the next one's header in it.
  for (let at = HEADER_LENGTH; at <= frame.length - HEADER_LENGTH; at++)
    if (formatAt(frame, at)) return undefined;
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (frame.length === FAULT.length) {
    const fault = FAULTS[view.getUint8(9) - 1];
    return fault === undefined ? undefined : { kind: "fault", fault };
  }
  const [left, right] = [view.getInt32(9, true), view.getInt32(13, true)];
  if (Math.min(left, right) < 0 || Math.max(left, right) > FULL_TURN) return undefined;
  const sample = {
    left_angle: left / 100,
    right_angle: right / 100,
    edge_timestamp: view.getUint32(25, true),
  };
  return { kind: "sample", sample };
}

/** Cuts the board's byte stream into frames. It keeps less than one frame between calls. */
export class EncoderFrameReader {
  /** Bytes that were part of no good frame. */
  skippedBytes = 0;
  #rest: Uint8Array = new Uint8Array();

  /** Forgets a frame that was cut short by the loss of the link. */
  reset(): void {
    this.#rest = new Uint8Array();
  }

  push(chunk: Uint8Array): EncoderFrame[] {
    const bytes = new Uint8Array(this.#rest.length + chunk.length);
    bytes.set(this.#rest);
    bytes.set(chunk, this.#rest.length);
    const frames: EncoderFrame[] = [];
    let at = 0;
    while (at < bytes.length) {
      const format = formatAt(bytes, at);
      if (format && at + format.length > bytes.length) break;
      const frame = format && read(bytes.subarray(at, at + format.length));
      if (frame) frames.push(frame);
      else this.skippedBytes++;
      at += frame ? format.length : 1;
    }
    this.#rest = bytes.slice(at);
    return frames;
  }
}
