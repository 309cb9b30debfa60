// The boards' side of the CAN protocol. It shares no code with the host's codec, so that each checks the other.

/** A classic CAN frame with an 11-bit identifier. */
export interface Frame {
  readonly id: number;
  readonly data: Uint8Array;
}

// The fields of an identifier.
const REPLY_BIT = 0x400;
const READ_BIT = 0x200;
const ONE_MOTOR_BIT = 0x100;
const STEERING_BIT = 0x080;
const SPEC_SHIFT = 4;
const SPEC_MASK = 0x7;
const NODE_MASK = 0xf;

/** Nodes 0 to 3 are ESCs, and 4 to 7 are steering boards. */
const NODES_OF_EACH_KIND = 4;
const LITTLE_ENDIAN = true;

// The values of `spec` in a command.
export const RUN_STOP = 0;
export const RUN_ACKNOWLEDGE = 1;
export const RUN_SPEED = 2;
export const RUN_POSITION = 3;

// The values of `spec` in a read request.
export const READ_SPEED = 0;
export const READ_POSITION = 1;
export const READ_VOLTAGE = 2;
export const READ_CURRENT = 3;
export const READ_FAULTS = 4;
export const READ_STATE = 5;
export const READ_PING = 7;
export const PING_ANSWER = 69;

/** What a frame asks of one board. */
export interface Request {
  readonly id: number;
  readonly read: boolean;
  readonly toAll: boolean;
  /** Which command or reading: one of the `RUN_` or `READ_` values. */
  readonly spec: number;
  readonly value: number;
}

/** A board's only receive buffer. Every frame on the bus overwrites it, and a short frame leaves old bytes behind. */
export class ReceiveBuffer {
  readonly #node: number;
  readonly #bytes = new Uint8Array(8);
  readonly #view = new DataView(this.#bytes.buffer);
  #id = REPLY_BIT;

  constructor(node: number) {
    this.#node = node;
  }

  store(frame: Frame): void {
    this.#id = frame.id;
    this.#bytes.set(frame.data);
  }

  /** The buffer's content, if it is addressed to this board. */
  request(): Request | undefined {
    const id = this.#id;
    const toAll = (id & ONE_MOTOR_BIT) === 0;
    const forSteering = (id & STEERING_BIT) !== 0;
    const isSteeringBoard = this.#node >= NODES_OF_EACH_KIND;
    if (id & REPLY_BIT || forSteering !== isSteeringBoard) return undefined;
    if (!toAll && (id & NODE_MASK) !== this.#node) return undefined;
    // A broadcast holds an int16 for each of four boards. A frame for one board holds a float32.
    const value = toAll
      ? this.#view.getInt16((this.#node % NODES_OF_EACH_KIND) * 2, LITTLE_ENDIAN)
      : this.#view.getFloat32(0, LITTLE_ENDIAN);
    const read = (id & READ_BIT) !== 0;
    // What a real board does with a broadcast read, or with NaN, is undefined. This one ignores both.
    if ((read && toAll) || Number.isNaN(value)) return undefined;
    return { id, read, toAll, spec: (id >> SPEC_SHIFT) & SPEC_MASK, value };
  }
}

/** The real boards leave a reply's last four bytes uninitialised, so here they hold rubbish too. */
export function replyTo(request: Request, value: number): Frame {
  const data = Uint8Array.of(0, 0, 0, 0, 0xde, 0xad, 0xbe, 0xef);
  new DataView(data.buffer).setFloat32(0, value, LITTLE_ENDIAN);
  return { id: request.id | REPLY_BIT, data };
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
