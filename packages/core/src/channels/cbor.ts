// Encodes and decodes the records of channels. This build of cbor-x uses neither a native addon nor `new Function`,
// which a strict Content Security Policy forbids.
import { messageOf } from "@bogie/util/errors";
import { Encoder } from "cbor-x/index-no-eval";
import { checkCbor, checkDepthAndCount, checkLength } from "./check-cbor.ts";
import { ChannelError } from "./errors.ts";

// Objects pass as Maps in both directions, because cbor-x would rename a key `__proto__`.
const codec = new Encoder({
  useRecords: false,
  mapsAsObjects: false,
  tagUint8Array: false,
  copyBuffers: true,
});

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

/** Copies `value` with Maps in place of objects. Throws unless it is plain data within the limits. */
function toMaps(value: unknown, depth: number, seen: { values: number }): unknown {
  seen.values++;
  checkDepthAndCount(depth, seen.values);
  const convert = (member: unknown): unknown => toMaps(member, depth + 1, seen);
  if (Array.isArray(value)) return Array.from(value, convert);
  if (isPlainObject(value)) {
    const present = Object.entries(value).filter(([, member]) => member !== undefined);
    return new Map(present.map(([key, member]) => [convert(key), convert(member)]));
  }
  if (typeof value === "bigint" && (value >= 2n ** 64n || value <= -(2n ** 64n)))
    throw new ChannelError("unsupported", "an integer needs more than 64 bits");
  if (typeof value === "string" && /\p{Surrogate}/u.test(value))
    throw new ChannelError("unsupported", "a string has half a surrogate pair");
  if (
    value === null ||
    value instanceof Uint8Array ||
    !["object", "function", "symbol"].includes(typeof value)
  )
    return value;
  throw new ChannelError("unsupported", `${Object.prototype.toString.call(value)} is not plain data`);
}

function toObjects(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toObjects);
  if (value instanceof Map)
    return Object.fromEntries(Array.from(value, ([key, member]) => [key, toObjects(member)]));
  return value;
}

/** Encodes plain data as CBOR without tags. Fields that are `undefined` are left out. Throws a `ChannelError`. */
export function encodeCbor(value: unknown): Uint8Array {
  const bytes = codec.encode(toMaps(value, 0, { values: 0 }));
  checkLength(bytes);
  return new Uint8Array(bytes);
}

/** Reads a record of any channel, without a schema. Throws a `ChannelError`. */
export function decodeCbor(bytes: Uint8Array): unknown {
  checkCbor(bytes);
  try {
    // Pass a new view of the bytes, because cbor-x adds a property to the array that it is given.
    return toObjects(codec.decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)));
  } catch (error) {
    throw new ChannelError("malformed", messageOf(error));
  }
}
