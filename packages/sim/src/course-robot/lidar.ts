import { ANSWERS, encodeSample, REQUEST, REQUEST_START } from "@bogie/sensors/rplidar/protocol";
import { RANGE_MAX, RANGE_MIN } from "@bogie/sensors/rplidar/scan";

const SAMPLES_PER_MS = 2;
const DEGREES_PER_SAMPLE = (360 * 5.5) / 2000;
const QUALITY = 15;
/** Model, firmware 1.29, hardware and a serial number. */
const INFO = [0x18, 29, 1, 7, ...new Array<number>(16).fill(0)];

/** An RPLIDAR A1 at the far end of its serial link. Its motor always turns. */
export class SimulatedLidar {
  #isScanning = false;
  #degrees = 0;
  #previousByte = 0;

  /** Gives its answer. */
  receive(bytes: Iterable<number>): number[] {
    const answer: number[] = [];
    for (const byte of bytes) {
      const isRequest = this.#previousByte === REQUEST_START;
      this.#previousByte = byte;
      if (!isRequest) continue;
      this.#isScanning = byte === REQUEST.scan;
      if (byte === REQUEST.info) answer.push(...ANSWERS.info.descriptor, ...INFO);
      if (byte === REQUEST.health) answer.push(...ANSWERS.health.descriptor, 0, 0, 0);
      if (byte === REQUEST.scan) answer.push(...ANSWERS.scan.descriptor);
    }
    return answer;
  }

  /** `measure` gives the range at an angle of ROS's. */
  step(milliseconds: number, measure: (radians: number) => number): number[] {
    const bytes: number[] = [];
    for (let count = 0; this.#isScanning && count < milliseconds * SAMPLES_PER_MS; count++) {
      const degrees = (this.#degrees + DEGREES_PER_SAMPLE) % 360;
      const range = measure(((180 - degrees) * Math.PI) / 180);
      const [metres, quality] = range >= RANGE_MIN && range <= RANGE_MAX ? [range, QUALITY] : [0, 0];
      bytes.push(...encodeSample({ startsRevolution: degrees < this.#degrees, quality, degrees, metres }));
      this.#degrees = degrees;
    }
    return bytes;
  }
}
