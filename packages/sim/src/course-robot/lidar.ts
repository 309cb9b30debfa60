// The lidar's side of its serial protocol. It shares no code with the host's codec, so that each checks the other.

import { toRadians } from "@bogie/geometry";

/** In metres. */
const MIN_RANGE = 0.15;
export const MAX_RANGE = 12;

const SAMPLES_PER_MS = 2;
const REVOLUTIONS_PER_SECOND = 5.5;
const DEGREES_PER_SAMPLE = (360 * REVOLUTIONS_PER_SECOND) / (1000 * SAMPLES_PER_MS);
const QUALITY = 15;

const START_FLAG = 0xa5;
const SCAN = 0x20;
const GET_INFO = 0x50;
const GET_HEALTH = 0x52;

/** Each response starts with two flags, its length in 30 bits, a 2-bit mode (1 for a stream), and its type. */
const descriptor = (length: number, mode: number, type: number): number[] => [
  ...[START_FLAG, 0x5a],
  ...[length, 0, 0, mode << 6],
  type,
];
/** The model, firmware 1.29 (minor number first), the hardware revision, and a serial number. */
const INFO = [0x18, 29, 1, 7, ...new Array<number>(16).fill(0)];
/** The status "good", and no error code. */
const HEALTH = [0, 0, 0];
const SAMPLE_BYTES = 5;

const RESPONSES = new Map([
  [GET_INFO, [...descriptor(INFO.length, 0, 0x04), ...INFO]],
  [GET_HEALTH, [...descriptor(HEALTH.length, 0, 0x06), ...HEALTH]],
  [SCAN, descriptor(SAMPLE_BYTES, 1, 0x81)],
]);

const littleEndian16 = (value: number): number[] => [value % 256, Math.floor(value / 256)];

/** A range that the lidar cannot measure is sent as zero, with a quality of zero. */
function sampleBytes(degrees: number, metres: number, startsRevolution: boolean): number[] {
  const hasReturn = metres >= MIN_RANGE && metres <= MAX_RANGE;
  const quality = hasReturn ? QUALITY : 0;
  // Bit 0 marks the start of a revolution, and bit 1 is its inverse.
  const startBits = startsRevolution ? 0b01 : 0b10;
  // The angle counts 64ths of a degree, above a check bit that is always set.
  const angleField = Math.floor(degrees * 64) * 2 + 1;
  const quarterMillimetres = hasReturn ? Math.round(metres * 4000) : 0;
  return [quality * 4 + startBits, ...littleEndian16(angleField), ...littleEndian16(quarterMillimetres)];
}

/** An RPLIDAR A1 at the far end of its serial link. Its motor always turns. */
export class SimulatedLidar {
  #isScanning = false;
  #degrees = 0;
  #previousByte = 0;

  /** Takes bytes from the host, and returns the lidar's response. Any request but a scan ends scanning. */
  receive(bytes: Iterable<number>): number[] {
    const response: number[] = [];
    for (const byte of bytes) {
      const isRequest = this.#previousByte === START_FLAG;
      this.#previousByte = byte;
      if (!isRequest) continue;
      this.#isScanning = byte === SCAN;
      response.push(...(RESPONSES.get(byte) ?? []));
    }
    return response;
  }

  /** The bytes that it sends during this time. `measure` gives the range at an angle in the laser's ROS frame. */
  step(milliseconds: number, measure: (radians: number) => number): number[] {
    if (!this.#isScanning) return [];
    const bytes: number[] = [];
    for (let count = 0; count < milliseconds * SAMPLES_PER_MS; count++) {
      const degrees = (this.#degrees + DEGREES_PER_SAMPLE) % 360;
      const startsRevolution = degrees < this.#degrees;
      // The lidar counts clockwise from its rear, and ROS anticlockwise from the front.
      const range = measure(toRadians(180 - degrees));
      bytes.push(...sampleBytes(degrees, range, startsRevolution));
      this.#degrees = degrees;
    }
    return bytes;
  }
}
