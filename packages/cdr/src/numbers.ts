import { type IntegerPrimitive, integerRange, type Primitive } from "@bogie/idl";
import { type Codec, scalarCodec } from "./codec.ts";
import { CodecFailure, wrongType } from "./errors.ts";

export type NumericPrimitive = Exclude<Primitive, "bool" | "string" | "wstring">;

export interface TypedArray extends ArrayBufferView {
  readonly length: number;
  [index: number]: unknown;
}

export interface TypedArrayClass {
  new (length: number): TypedArray;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): TypedArray;
}

/** A number's codec, and the array that holds many of them. */
export interface NumberCodec extends Codec {
  readonly arrayClass: TypedArrayClass;
}

// The arguments of `claim` and `take` are the alignment and the size. DataView's `true` means little-endian.
// Each type spells out its own DataView calls: behind a shared closure they would not be inlined.
export function numberCodec(type: NumericPrimitive): NumberCodec {
  switch (type) {
    case "float64":
      return makeNumberCodec(
        Float64Array,
        (writer, value) => {
          if (typeof value !== "number") throw wrongType("a number (float64)", value);
          const at = writer.claim(8, 8);
          writer.view.setFloat64(at, value, true);
        },
        (reader) => reader.view.getFloat64(reader.take(8, 8), reader.littleEndian),
      );
    case "float32":
      return makeNumberCodec(
        Float32Array,
        (writer, value) => {
          if (typeof value !== "number") throw wrongType("a number (float32)", value);
          if (!Number.isFinite(Math.fround(value)) && Number.isFinite(value)) {
            throw new CodecFailure("range", `${value} is too large for float32`);
          }
          const at = writer.claim(4, 4);
          writer.view.setFloat32(at, value, true);
        },
        (reader) => reader.view.getFloat32(reader.take(4, 4), reader.littleEndian),
      );
    case "int8":
      return makeNumberCodec(Int8Array, integerWriter(type, 1), (reader) =>
        reader.view.getInt8(reader.take(1, 1)),
      );
    case "uint8":
    case "byte":
    case "char":
      return makeNumberCodec(Uint8Array, integerWriter(type, 1), (reader) =>
        reader.view.getUint8(reader.take(1, 1)),
      );
    case "int16":
      return makeNumberCodec(Int16Array, integerWriter(type, 2), (reader) =>
        reader.view.getInt16(reader.take(2, 2), reader.littleEndian),
      );
    case "uint16":
    case "wchar":
      return makeNumberCodec(Uint16Array, integerWriter(type, 2), (reader) =>
        reader.view.getUint16(reader.take(2, 2), reader.littleEndian),
      );
    case "int32":
      return makeNumberCodec(Int32Array, integerWriter(type, 4), (reader) =>
        reader.view.getInt32(reader.take(4, 4), reader.littleEndian),
      );
    case "uint32":
      return makeNumberCodec(Uint32Array, integerWriter(type, 4), (reader) => reader.uint32());
    case "int64":
      return bigIntegerCodec(type, BigInt64Array, (reader) =>
        reader.view.getBigInt64(reader.take(8, 8), reader.littleEndian),
      );
    case "uint64":
      return bigIntegerCodec(type, BigUint64Array, (reader) =>
        reader.view.getBigUint64(reader.take(8, 8), reader.littleEndian),
      );
  }
}

/** Like stock readers, takes any byte but 0 as true in a lone bool, and only 1 in an array. */
export function boolCodec(inArray: boolean): Codec {
  return scalarCodec(
    1,
    false,
    (writer, value) => {
      if (typeof value !== "boolean") throw wrongType("true or false", value);
      const at = writer.claim(1, 1);
      writer.bytes[at] = value ? 1 : 0;
    },
    (reader) => {
      const byte = reader.view.getUint8(reader.take(1, 1));
      if (inArray && byte > 1) throw new CodecFailure("malformed", `${byte} is not a bool`);
      return byte !== 0;
    },
  );
}

function makeNumberCodec(
  arrayClass: TypedArrayClass & { BYTES_PER_ELEMENT: number },
  write: Codec["write"],
  read: Codec["read"],
): NumberCodec {
  return { ...scalarCodec(arrayClass.BYTES_PER_ELEMENT, 0, write, read), arrayClass };
}

function integerWriter(type: IntegerPrimitive, size: 1 | 2 | 4): Codec["write"] {
  const range = integerRange(type);
  const min = Number(range[0]);
  const max = Number(range[1]);
  return (writer, value) => {
    if (typeof value !== "number" || !Number.isInteger(value)) throw wrongType(`an integer (${type})`, value);
    if (value < min || value > max) throw outOfRange(type, value);
    const at = writer.claim(size, size);
    if (size === 4) writer.view.setInt32(at, value, true);
    else if (size === 2) writer.view.setInt16(at, value, true);
    else writer.bytes[at] = value;
  };
}

function bigIntegerCodec(
  type: "int64" | "uint64",
  arrayClass: typeof BigInt64Array | typeof BigUint64Array,
  read: Codec["read"],
): NumberCodec {
  const [min, max] = integerRange(type);
  const complete = (value: unknown): bigint => {
    if (typeof value === "bigint") return value;
    if (typeof value !== "number" || !Number.isInteger(value))
      throw wrongType(`a bigint or an integer (${type})`, value);
    if (!Number.isSafeInteger(value))
      throw new CodecFailure("range", `${value} is not exact as a number; give a bigint`);
    return BigInt(value);
  };
  const write: Codec["write"] = (writer, value) => {
    const exact = complete(value);
    if (exact < min || exact > max) throw outOfRange(type, exact);
    const at = writer.claim(8, 8);
    writer.view.setBigUint64(at, exact, true);
  };
  return { ...makeNumberCodec(arrayClass, write, read), complete };
}

function outOfRange(type: IntegerPrimitive, value: number | bigint): CodecFailure {
  return new CodecFailure(
    "range",
    `${value} is outside the range of ${type}, ${integerRange(type).join(" to ")}`,
  );
}
