import type { Field } from "@bogie/idl";
import type { Codec } from "./codec.ts";
import { CodecFailure, prependPath, wrongType } from "./errors.ts";
import { HEAP } from "./limits.ts";
import type { NumberCodec, TypedArray } from "./numbers.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

type ArrayShape = NonNullable<Field["array"]>;

const LITTLE_ENDIAN_HOST = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
/** Up to this many elements a loop beats setting up a bulk copy. */
const MAX_LOOPED_ELEMENTS = 8;
/** Stands for an array that the input left out, so that no large array of zeros has to be kept as a default. */
const OMITTED = Symbol("zeros");

/** An array of strings, bools or messages. */
export function listCodec(element: Codec, shape: ArrayShape): Codec {
  const fixedLength = shape.kind === "fixed" ? shape.size : 0;
  const { write, read, complete, zero, minBytes, heapBytes } = element;
  return {
    minBytes: fixedLength ? fixedLength * minBytes : 4,
    heapBytes: HEAP.object + fixedLength * heapBytes,
    zero: OMITTED,
    write: (writer, value) => writeElements(writer, beginArray(writer, value, shape, zero), write),
    read(reader) {
      const count = readCount(reader, shape);
      // A fixed array's memory was counted with the message that holds it.
      reader.expect(count, minBytes, fixedLength ? 0 : heapBytes);
      const items: unknown[] = [];
      try {
        while (items.length < count) items.push(read(reader));
      } catch (error) {
        throw prependPath(items.length, error);
      }
      return items;
    },
    complete: (value) => Array.from(asList(value, shape, zero), complete),
  };
}

/** An array of numbers, which is a typed array once decoded. */
export function typedArrayCodec(element: NumberCodec, shape: ArrayShape): Codec {
  const fixedLength = shape.kind === "fixed" ? shape.size : 0;
  const { write, read, complete, arrayClass, minBytes: size } = element;
  return {
    minBytes: fixedLength ? fixedLength * size : 4,
    heapBytes: HEAP.typedArray,
    zero: OMITTED,
    write(writer, value) {
      if (value === OMITTED && fixedLength) {
        const at = writer.claim(size, fixedLength * size);
        writer.bytes.fill(0, at, writer.offset);
        return;
      }
      const items = beginArray(writer, value, shape, 0);
      if (items.length > MAX_LOOPED_ELEMENTS && items instanceof arrayClass && LITTLE_ENDIAN_HOST)
        writeBulk(writer, items, size);
      else writeElements(writer, items, write);
    },
    read(reader) {
      const count = readCount(reader, shape);
      reader.expect(count, size, 0);
      if (count > MAX_LOOPED_ELEMENTS && (size === 1 || reader.littleEndian === LITTLE_ENDIAN_HOST)) {
        const at = reader.take(size, count * size);
        // A view saves the copy, but a typed array must start at a multiple of its element's size.
        const { shared } = reader;
        if (shared && (shared.byteOffset + at) % size === 0)
          return new arrayClass(shared.buffer, shared.byteOffset + at, count);
        return new arrayClass(reader.bytes.slice(at, at + count * size).buffer);
      }
      const items = new arrayClass(count);
      for (let index = 0; index < count; index++) items[index] = read(reader);
      return items;
    },
    complete(value) {
      if (value === OMITTED) return new arrayClass(fixedLength);
      const source = asList(value, shape, 0);
      const items = new arrayClass(source.length);
      for (let index = 0; index < source.length; index++) items[index] = complete(source[index]);
      return items;
    },
  };
}

function asList(value: unknown, shape: ArrayShape, zero: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || isTypedArray(value)) return value;
  if (value === OMITTED) return shape.kind === "fixed" ? new Array(shape.size).fill(zero) : [];
  throw wrongType("an array", value);
}

function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Checks the input's length, and writes it unless the array has a fixed size. */
function beginArray(writer: Writer, value: unknown, shape: ArrayShape, zero: unknown): ArrayLike<unknown> {
  const items = asList(value, shape, zero);
  if (shape.kind !== "fixed") writer.uint32(withinBound(items.length, shape));
  else if (items.length !== shape.size) {
    throw new CodecFailure("bound", `expected exactly ${shape.size} elements, got ${items.length}`);
  }
  return items;
}

function readCount(reader: Reader, shape: ArrayShape): number {
  return shape.kind === "fixed" ? shape.size : withinBound(reader.uint32(), shape);
}

function withinBound(count: number, shape: ArrayShape): number {
  if (shape.kind === "bounded" && count > shape.size) {
    throw new CodecFailure("bound", `${count} elements exceed the bound of ${shape.size}`);
  }
  return count;
}

function writeElements(writer: Writer, items: ArrayLike<unknown>, write: Codec["write"]): void {
  let index = 0;
  try {
    for (const { length } = items; index < length; index++) write(writer, items[index]);
  } catch (error) {
    throw prependPath(index, error);
  }
}

function writeBulk(writer: Writer, { buffer, byteOffset, byteLength }: TypedArray, size: number): void {
  const at = writer.claim(size, byteLength);
  writer.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
}
