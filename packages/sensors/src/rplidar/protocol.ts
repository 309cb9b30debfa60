// The host's side of the RPLIDAR A1's serial protocol: requests, responses and scan samples.

export const REQUEST = { stop: 0x25, reset: 0x40, scan: 0x20, info: 0x50, health: 0x52 } as const;
export const REQUEST_START = 0xa5;

/** The requests that get a response. */
export type Query = "info" | "health" | "scan";

/** The descriptor with which each response begins, and how many bytes must follow it. */
export const RESPONSES: Readonly<Record<Query, { descriptor: readonly number[]; length: number }>> = {
  info: { descriptor: [0xa5, 0x5a, 20, 0, 0, 0, 0x04], length: 20 },
  health: { descriptor: [0xa5, 0x5a, 3, 0, 0, 0, 0x06], length: 3 },
  scan: { descriptor: [0xa5, 0x5a, 5, 0, 0, 0x40, 0x81], length: 0 },
};

export interface LidarSample {
  readonly startsRevolution: boolean;
  readonly quality: number;
  /** Clockwise. */
  readonly degrees: number;
  /** Zero means that there was no return. */
  readonly metres: number;
}

const SAMPLE_BYTES = 5;
/** Neighbouring samples lie about a degree apart. */
const MAX_STEP_DEGREES = 30;
/**
 * A sample has only three check bits, so one misaligned sample in four passes them by chance. A sample is therefore
 * accepted only as the first of this many valid neighbours.
 */
const SAMPLES_TO_CONFIRM = 3;
const ANGLE_UNITS_PER_DEGREE = 64;
const DISTANCE_UNITS_PER_METRE = 4000;

/**
 * Undefined if the check bits or the angle are wrong. The first byte holds the start flag, its inverse, and the
 * quality. Two 16-bit fields follow: the angle above a bit that is always set, and the distance.
 */
function decodeSample(bytes: readonly number[], offset: number): LidarSample | undefined {
  const [flags = 0, angleLow = 0, angleHigh = 0, distanceLow = 0, distanceHigh = 0] = bytes.slice(
    offset,
    offset + SAMPLE_BYTES,
  );
  const startsRevolution = (flags & 0b01) !== 0;
  const inverseFlag = (flags & 0b10) !== 0;
  const hasCheckBit = (angleLow & 1) === 1;
  const degrees = (((angleHigh << 8) | angleLow) >> 1) / ANGLE_UNITS_PER_DEGREE;
  if (startsRevolution === inverseFlag || !hasCheckBit || degrees >= 360) return undefined;
  const metres = ((distanceHigh << 8) | distanceLow) / DISTANCE_UNITS_PER_METRE;
  return { startsRevolution, quality: flags >> 2, degrees, metres };
}

function areNeighbours(a: LidarSample, b: LidarSample): boolean {
  const apart = Math.abs(b.degrees - a.degrees);
  return Math.min(apart, 360 - apart) < MAX_STEP_DEGREES;
}

/** Finds the samples in a stream that may have lost or gained bytes. The last two wait for more to confirm them. */
export class SampleReader {
  #isResynchronising = false;
  #unread: number[] = [];

  push(bytes: Iterable<number>): LidarSample[] {
    const unread = [...this.#unread, ...bytes];
    const samples: LidarSample[] = [];
    let offset = 0;
    while (offset + SAMPLES_TO_CONFIRM * SAMPLE_BYTES <= unread.length) {
      const first = decodeSample(unread, offset);
      const second = decodeSample(unread, offset + SAMPLE_BYTES);
      const third = decodeSample(unread, offset + 2 * SAMPLE_BYTES);
      if (first && second && third && areNeighbours(first, second) && areNeighbours(second, third)) {
        // The first sample after lost bytes is dropped, because it may be spliced from parts of two.
        if (!this.#isResynchronising) samples.push(first);
        this.#isResynchronising = false;
        offset += SAMPLE_BYTES;
      } else {
        this.#isResynchronising = true;
        offset++;
      }
    }
    this.#unread = unread.slice(offset);
    return samples;
  }
}
