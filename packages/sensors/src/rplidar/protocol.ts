// The RPLIDAR A1's requests, answers and samples.

export const REQUEST = { stop: 0x25, reset: 0x40, scan: 0x20, info: 0x50, health: 0x52 } as const;
export const REQUEST_START = 0xa5;

export type Question = "info" | "health" | "scan";

/** The descriptor with which each answer begins, and the bytes that follow it. */
export const ANSWERS: Readonly<Record<Question, { descriptor: readonly number[]; length: number }>> = {
  info: { descriptor: [0xa5, 0x5a, 20, 0, 0, 0, 0x04], length: 20 },
  health: { descriptor: [0xa5, 0x5a, 3, 0, 0, 0, 0x06], length: 3 },
  scan: { descriptor: [0xa5, 0x5a, 5, 0, 0, 0x40, 0x81], length: 0 },
};

export interface LidarSample {
  readonly startsRevolution: boolean;
  readonly quality: number;
  /** Clockwise. */
  readonly degrees: number;
  /** Zero is no return. */
  readonly metres: number;
}

const SAMPLE_BYTES = 5;
/** Neighbouring samples lie about a degree apart. */
const MAX_STEP_DEGREES = 30;
/** The format has three check bits, so one in four misplaced samples looks right on its own. */
const SAMPLES_TO_TRUST = 3;

export function encodeSample({ startsRevolution, quality, degrees, metres }: LidarSample): number[] {
  const angle = (Math.floor(degrees * 64) << 1) | 1;
  const distance = Math.round(metres * 4000);
  return [
    (quality << 2) | (startsRevolution ? 1 : 2),
    angle & 255,
    angle >> 8,
    distance & 255,
    distance >> 8,
  ];
}

function sampleAt(bytes: readonly number[], at: number): LidarSample | undefined {
  const [flags = 0, angleLow = 0, angleHigh = 0, low = 0, high = 0] = bytes.slice(at, at + SAMPLE_BYTES);
  const degrees = (((angleHigh << 8) | angleLow) >> 1) / 64;
  if ((flags & 1) === ((flags >> 1) & 1) || (angleLow & 1) === 0 || degrees >= 360) return undefined;
  const metres = ((high << 8) | low) / 4000;
  return { startsRevolution: (flags & 1) === 1, quality: flags >> 2, degrees, metres };
}

const areNeighbours = (a: LidarSample, b: LidarSample): boolean =>
  Math.abs(((b.degrees - a.degrees + 540) % 360) - 180) < MAX_STEP_DEGREES;

/** Finds the samples in a stream that may have lost or gained bytes. It holds the last two back. */
export class SampleReader {
  #hasSkipped = false;
  #waiting: number[] = [];

  push(bytes: Iterable<number>): LidarSample[] {
    const waiting = [...this.#waiting, ...bytes];
    const samples: LidarSample[] = [];
    let at = 0;
    while (at + SAMPLES_TO_TRUST * SAMPLE_BYTES <= waiting.length) {
      const [first, second, third] = [0, 1, 2].map((index) => sampleAt(waiting, at + index * SAMPLE_BYTES));
      if (first && second && third && areNeighbours(first, second) && areNeighbours(second, third)) {
        // The first after a fault may be made of two.
        if (!this.#hasSkipped) samples.push(first);
        this.#hasSkipped = false;
        at += SAMPLE_BYTES;
      } else {
        this.#hasSkipped = true;
        at++;
      }
    }
    this.#waiting = waiting.slice(at);
    return samples;
  }
}
