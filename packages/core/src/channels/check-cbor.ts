import { ChannelError } from "./errors.ts";

const MAX_BYTES = 16 * 2 ** 20;
const MAX_VALUES = 1_000_000;
const MAX_NESTING = 64;

const MAJOR = { bytes: 2, text: 3, array: 4, map: 5, tag: 6, simple: 7 } as const;
/** False, true, null, undefined and the three sizes of float. */
const SIMPLE_VALUES = [20, 21, 22, 23, 25, 26, 27];
// An item's first byte has the major type in its top 3 bits, and the "additional information" in the other 5.
const MAJOR_SHIFT = 5;
const INFO_MASK = 0b11111;
/** Additional information below this is the argument itself. From here on, 1, 2, 4 or 8 bytes of argument follow. */
const ONE_BYTE_ARGUMENT = 24;
const EIGHT_BYTE_ARGUMENT = 27;
const INDEFINITE = 31;
const BREAK = 0xff;

/** `depth` counts the arrays and maps around a value. */
export function checkDepthAndCount(depth: number, values: number): void {
  if (depth > MAX_NESTING) throw new ChannelError("limit", `it nests over ${MAX_NESTING} levels deep`);
  if (values > MAX_VALUES) throw new ChannelError("limit", `it holds over ${MAX_VALUES} values`);
}

export function checkLength(bytes: Uint8Array): void {
  if (bytes.length > MAX_BYTES)
    throw new ChannelError("limit", `it has ${bytes.length} bytes, over the limit of ${MAX_BYTES}`);
}

/**
 * Throws unless `bytes` are one item of plain CBOR within the limits. This runs before cbor-x, which trusts any
 * length field, and has tags that build records, shared references and regular expressions.
 */
export function checkCbor(bytes: Uint8Array): void {
  checkLength(bytes);
  let offset = 0;
  let values = 0;

  function nextByte(): number {
    const byte = bytes[offset++];
    if (byte === undefined) throw new ChannelError("malformed", "the CBOR ends early");
    return byte;
  }

  function readArgument(info: number): number {
    if (info < ONE_BYTE_ARGUMENT) return info;
    if (info > EIGHT_BYTE_ARGUMENT)
      throw new ChannelError("malformed", `byte ${offset - 1} starts no CBOR item`);
    let argument = 0;
    for (let left = 2 ** (info - ONE_BYTE_ARGUMENT); left > 0; left--) argument = argument * 256 + nextByte();
    return argument;
  }

  function skipItem(depth: number, role: "key" | "value"): void {
    values++;
    checkDepthAndCount(depth, values);
    const head = nextByte();
    const major = head >> MAJOR_SHIFT;
    const info = head & INFO_MASK;
    const isString = major === MAJOR.bytes || major === MAJOR.text;
    if (major === MAJOR.array || major === MAJOR.map) {
      const count = info === INDEFINITE ? undefined : readArgument(info);
      for (let index = 0; count === undefined ? bytes[offset] !== BREAK : index < count; index++) {
        if (major === MAJOR.map) skipItem(depth + 1, "key");
        skipItem(depth + 1, "value");
      }
      if (count === undefined) offset++;
    } else if (isString && info === INDEFINITE) {
      throw new ChannelError("unsupported", "it has a string in chunks");
    } else {
      const argument = readArgument(info);
      if (isString) offset += argument;
      if (offset > bytes.length) throw new ChannelError("malformed", "the CBOR ends early");
      if (major === MAJOR.tag) throw new ChannelError("unsupported", `it has the CBOR tag ${argument}`);
      if (major === MAJOR.simple && !SIMPLE_VALUES.includes(info))
        throw new ChannelError("unsupported", `it has the simple value ${argument}`);
    }
    if (role === "key" && major !== MAJOR.text)
      throw new ChannelError("unsupported", "a map's key is not text");
  }

  skipItem(0, "value");
  if (offset < bytes.length) throw new ChannelError("malformed", "more bytes follow the CBOR item");
}
