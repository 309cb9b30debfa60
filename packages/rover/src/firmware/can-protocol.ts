// The rover's CAN identifiers, from bit 10 down: reply, read, one node, steering, 3 bits of spec, 4 of node.
// Payloads are little-endian: one float32, or four int16 when a command addresses all four boards.
import type { CanFrame } from "@bogie/devices/slcan";
import { type Four, WHEEL_INDICES } from "../wheels.ts";

export const DriveNode = { RF: 0, LF: 1, LB: 2, RB: 3 } as const;
export const SteeringNode = { RF: 4, RB: 5, LB: 6, LF: 7 } as const;

export const RunSpec = { stop: 0, acknowledge: 1, speed: 2, position: 3 } as const;
export const ReadSpec = {
  speed: 0,
  position: 1,
  voltage: 2,
  current: 3,
  faults: 4,
  state: 5,
  temperature: 6,
  ping: 7,
} as const;

/** The fields of an identifier. */
export interface CanId {
  readonly reply: boolean;
  readonly read: boolean;
  /** False addresses all four boards, and `node` is ignored. */
  readonly single: boolean;
  readonly steering: boolean;
  /** A `ReadSpec` if `read`, else a `RunSpec`. */
  readonly spec: number;
  readonly node: number;
}

const REPLY = 0x400;
const READ = 0x200;
const SINGLE = 0x100;
const STEERING = 0x080;
const SPEC_SHIFT = 4;
const SPEC_MASK = 0b111;
const NODE_MASK = 0b1111;
const LITTLE_ENDIAN = true;
const FLOAT32_BYTES = 4;
const INT16_MIN = -32768;
const INT16_MAX = 32767;

export function packCanId({ reply, read, single, steering, spec, node }: CanId): number {
  const flags = (reply ? REPLY : 0) | (read ? READ : 0) | (single ? SINGLE : 0) | (steering ? STEERING : 0);
  return flags | (spec << SPEC_SHIFT) | node;
}

export function unpackCanId(id: number): CanId {
  return {
    reply: (id & REPLY) !== 0,
    read: (id & READ) !== 0,
    single: (id & SINGLE) !== 0,
    steering: (id & STEERING) !== 0,
    spec: (id >> SPEC_SHIFT) & SPEC_MASK,
    node: id & NODE_MASK,
  };
}

function float32(value: number): Uint8Array {
  const data = new Uint8Array(FLOAT32_BYTES);
  new DataView(data.buffer).setFloat32(0, value, LITTLE_ENDIAN);
  return data;
}

function fourInt16(values: Four): Uint8Array {
  const data = new Uint8Array(8);
  const view = new DataView(data.buffer);
  for (const index of WHEEL_INDICES) {
    const whole = Math.trunc(values[index]);
    const fits = whole >= INT16_MIN && whole <= INT16_MAX;
    if (!fits) throw new RangeError(`${values[index]} does not fit in an int16`);
    view.setInt16(2 * index, whole, LITTLE_ENDIAN);
  }
  return data;
}

function toNode(node: number, kind: "run" | "read", spec: number, value: number): CanFrame {
  const read = kind === "read";
  const steering = node >= SteeringNode.RF;
  return { id: packCanId({ reply: false, read, single: true, steering, spec, node }), data: float32(value) };
}

function toAll(boards: "drive" | "steering", spec: number, data: Uint8Array): CanFrame {
  const steering = boards === "steering";
  return { id: packCanId({ reply: false, read: false, single: false, steering, spec, node: 0 }), data };
}

/** A command to one board, which never answers it. `value` is in rpm or degrees. */
export const runFrame = (node: number, spec: number, value = 0): CanFrame => toNode(node, "run", spec, value);

/** Asks one board for a value. Never ask all at once: the boards' firmware would act on an uninitialised command. */
export const readFrame = (node: number, spec: number): CanFrame => toNode(node, "read", spec, 0);

/** Speeds for [RF, LF, LB, RB] in rpm, truncated toward zero. */
export const speedsFrame = (rpm: Four): CanFrame => toAll("drive", RunSpec.speed, fourInt16(rpm));

/** Angles for [RF, RB, LB, LF] in degrees, truncated toward zero. */
export const anglesFrame = (degrees: Four): CanFrame =>
  toAll("steering", RunSpec.position, fourInt16(degrees));

/** Switches all four ESCs off. They ignore the bus for up to 1.8 s, and the next speed counts as a start. */
export const stopAllFrame = (): CanFrame => toAll("drive", RunSpec.stop, float32(0));

export interface Reply {
  readonly node: number;
  /** A `ReadSpec`. */
  readonly spec: number;
  readonly value: number;
}

/** Undefined for a frame that is not a reply, or is too short to be one. */
export function decodeReply({ id, data }: CanFrame): Reply | undefined {
  const { reply, node, spec } = unpackCanId(id);
  if (!reply || data.length < FLOAT32_BYTES) return undefined;
  return { node, spec, value: new DataView(data.buffer, data.byteOffset).getFloat32(0, LITTLE_ENDIAN) };
}
