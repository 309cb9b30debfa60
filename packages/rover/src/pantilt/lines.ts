// The 2025 board's text lines. To it: `pan,tilt` LF, in relative degrees. From it: `sats,lat,lon,ax,ay,az,gx,gy,gz` CR LF.

/** Relative degrees. */
export interface Move {
  readonly pan: number;
  readonly tilt: number;
}

/** The board truncates each move to a multiple of these, and forgets the rest. */
export const SMALLEST_MOVE: Move = { pan: 0.5, tilt: 1 };

export interface Telemetry {
  /** Satellites, then latitude and longitude in degrees. */
  readonly gps: number[];
  /** Acceleration x, y, z in g, then rotation x, y, z in °/s. */
  readonly imu: number[];
}

const LF = 0x0a;
/** A real line has under 100 characters. */
const MAX_LINE_LENGTH = 256;
/** The number of satellites, and eight decimal numbers. */
const LINE = /^\s*\d{1,3}(?:\s*,\s*-?\d{1,6}(?:\.\d+)?){8}\s*$/;

export function encodeMoveLine({ pan, tilt }: Move): Uint8Array {
  return new TextEncoder().encode(`${pan.toFixed(1)},${tilt.toFixed(1)}\n`);
}

export const isOnGlobe = (latitude: number, longitude: number): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

function parseLine(line: string): Telemetry | undefined {
  if (line.length > MAX_LINE_LENGTH || !LINE.test(line)) return undefined;
  const values = line.split(",").map(Number);
  const [, latitude = 0, longitude = 0] = values;
  if (!isOnGlobe(latitude, longitude)) return undefined;
  return { gps: values.slice(0, 3), imu: values.slice(3) };
}

/** Turns the board's byte stream, cut anywhere, into readings. It keeps at most 257 bytes. */
export class LineDecoder {
  /** Lines skipped: the wrong number of fields, a field that is no number, a place off the globe, too long. */
  badLines = 0;
  readonly #text = new TextDecoder();
  #line = "";

  /** The newest reading that `bytes` completes. Any before it are already out of date. */
  push(bytes: Uint8Array): Telemetry | undefined {
    let newest: Telemetry | undefined;
    let start = 0;
    for (let end = bytes.indexOf(LF); end >= 0; end = bytes.indexOf(LF, start)) {
      this.#append(bytes.subarray(start, end));
      const reading = parseLine(this.#line);
      if (reading) newest = reading;
      else if (this.#line.trim() !== "") this.badLines++;
      this.reset();
      start = end + 1;
    }
    if (start < bytes.length) this.#append(bytes.subarray(start));
    return newest;
  }

  /** Forgets a half-received line, as after a reconnection. */
  reset(): void {
    this.#line = "";
  }

  #append(bytes: Uint8Array): void {
    // One character more than the limit is kept, so that `parseLine` sees that the line was too long.
    this.#line = (this.#line + this.#text.decode(bytes)).slice(0, MAX_LINE_LENGTH + 1);
  }
}
