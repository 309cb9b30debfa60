// slcan is CAN as lines of text: `t`, three hex digits of identifier, one of length, the data in hex, CR.
// This module does no I/O, so simulated devices may import it.

/** A classic CAN data frame: an 11-bit identifier and up to 8 bytes. */
export interface CanFrame {
  readonly id: number;
  readonly data: Uint8Array;
}

const CR = 0x0d;
const LF = 0x0a;
const BELL = 0x07;
/** The longest line that slcan defines has 30 characters. */
const MAX_LINE = 64;
const MAX_ID = 0x7ff;
const MAX_DATA_BYTES = 8;
const DATA_FRAME = /^t([0-7][\dA-Fa-f]{2})([0-8])((?:[\dA-Fa-f]{2})*)$/;
/** Some adapters append a timestamp to each frame. */
const TIMESTAMP_DIGITS = 4;
/** Set-up commands from a host (close, open, listen, bit rate) and an adapter's "frame sent". */
const COMMAND = /^(?:[COLzZ]|S[0-8])$/;

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** Throws if the frame does not fit classic CAN. */
export function checkFrame({ id, data }: CanFrame): void {
  if (!Number.isInteger(id) || id < 0 || id > MAX_ID) {
    throw new RangeError(`CAN identifier ${id} does not fit in 11 bits`);
  }
  if (data.length > MAX_DATA_BYTES)
    throw new RangeError(`a CAN frame holds 8 bytes at most, not ${data.length}`);
}

/** The line for one frame, CR included. */
export function encodeSlcan({ id, data }: CanFrame): Uint8Array {
  checkFrame({ id, data });
  let line = `t${hex(id, 3)}${data.length}`;
  for (const byte of data) line += hex(byte, 2);
  return new TextEncoder().encode(`${line}\r`);
}

function parseFrame(line: string): CanFrame | undefined {
  const [, id, length, digits] = DATA_FRAME.exec(line) ?? [];
  if (id === undefined || digits === undefined) return undefined;
  const data = new Uint8Array(Number(length));
  const surplus = digits.length - 2 * data.length;
  if (surplus !== 0 && surplus !== TIMESTAMP_DIGITS) return undefined;
  for (let i = 0; i < data.length; i++) data[i] = Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16);
  return { id: Number.parseInt(id, 16), data };
}

export interface SlcanHandlers {
  onFrame(frame: CanFrame): void;
  /** For the adapter's end of the line: `C`, `O`, `S6` and the like. */
  onCommand?(command: string): void;
}

/** Turns a byte stream, cut anywhere, into frames. It keeps at most 64 bytes. */
export class SlcanDecoder {
  /** Lines skipped: garbage, over-long lines, extended and remote frames, and the adapter's refusals (BEL). */
  badLines = 0;
  #line = "";
  readonly #handlers: SlcanHandlers;

  constructor(handlers: SlcanHandlers) {
    this.#handlers = handlers;
  }

  push(bytes: Uint8Array): void {
    for (const byte of bytes) {
      if (byte === CR || byte === LF) this.#endLine();
      else if (byte === BELL) {
        this.badLines++;
        this.reset();
      } else if (this.#line.length < MAX_LINE) this.#line += String.fromCharCode(byte);
    }
  }

  /** Forgets a half-received line, as after a reconnection. */
  reset(): void {
    this.#line = "";
  }

  #endLine(): void {
    const line = this.#line;
    this.reset();
    if (line === "") return;
    const frame = parseFrame(line);
    if (frame) this.#handlers.onFrame(frame);
    else if (COMMAND.test(line)) this.#handlers.onCommand?.(line);
    else this.badLines++;
  }
}
