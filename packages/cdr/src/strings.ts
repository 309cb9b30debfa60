import { type Codec, scalarCodec } from "./codec.ts";
import { CodecFailure, wrongType } from "./errors.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

const encoder = /* @__PURE__ */ new TextEncoder();
// Not fatal: C++ nodes put any bytes in strings, and one bad character should not cost the whole message.
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
/** `String.fromCharCode` takes each unit as an argument, and too many would overflow the stack. */
const UNITS_PER_CALL = 4096;
/** Up to these lengths a loop beats the call into TextEncoder or TextDecoder. */
const SHORT_WRITE = 64;
const SHORT_READ = 12;

/** When encoding, `bound` counts bytes, as C++ does. When decoding it counts characters, as rclpy does. */
export function stringCodec(bound: number): Codec {
  return scalarCodec(
    4,
    "",
    (writer, value) => {
      if (typeof value !== "string") throw wrongType("a string", value);
      if (value.length <= SHORT_WRITE && value.length <= bound) {
        if (tryWriteAscii(writer, value)) return;
      }
      if (value.includes("\0"))
        throw new CodecFailure("range", "a string cannot hold NUL: readers would cut it there");
      if (/\p{Cs}/u.test(value))
        throw new CodecFailure("range", "half of a surrogate pair cannot be written as UTF-8");
      const utf8 = encoder.encode(value);
      if (utf8.length > bound) throw tooLong(utf8.length, "bytes", bound);
      writer.uint32(utf8.length + 1);
      const at = writer.claim(1, utf8.length + 1);
      writer.bytes.set(utf8, at);
      writer.bytes[at + utf8.length] = 0;
    },
    (reader) => {
      const size = reader.uint32();
      if (size === 0) return "";
      const start = reader.take(1, size);
      const end = start + size - 1;
      if (reader.bytes[end] !== 0) throw new CodecFailure("malformed", "the string does not end in NUL");
      const text = readUtf8(reader, start, end);
      // A character is one or two UTF-16 units, so the slow count is needed only between the bound and twice that.
      if (text.length > bound && (text.length > 2 * bound || Array.from(text).length > bound)) {
        throw tooLong(size - 1, "bytes", bound);
      }
      return text;
    },
  );
}

/** `bound` counts UTF-16 code units, each of which takes 4 bytes on the wire. */
export function wideStringCodec(bound: number): Codec {
  return scalarCodec(
    4,
    "",
    (writer, value) => {
      if (typeof value !== "string") throw wrongType("a string", value);
      if (value.length > bound) throw tooLong(value.length, "UTF-16 units", bound);
      writer.uint32(value.length);
      const at = writer.claim(4, value.length * 4);
      for (let index = 0; index < value.length; index++) {
        writer.view.setUint32(at + index * 4, value.charCodeAt(index), true);
      }
    },
    (reader) => {
      const length = reader.uint32();
      const start = reader.take(4, length * 4);
      if (length > bound) throw tooLong(length, "UTF-16 units", bound);
      let text = "";
      const units: number[] = [];
      for (let index = 0; index < length; index++) {
        const unit = reader.view.getUint32(start + index * 4, reader.littleEndian);
        if (unit > 0xffff) throw new CodecFailure("malformed", `${unit} is not a UTF-16 code unit`);
        units.push(unit);
        if (units.length === UNITS_PER_CALL) text += String.fromCharCode(...units.splice(0));
      }
      return text + String.fromCharCode(...units);
    },
  );
}

/** Writes nothing and returns false unless all of `text` is ASCII other than NUL. */
function tryWriteAscii(writer: Writer, text: string): boolean {
  const before = writer.offset;
  writer.uint32(text.length + 1);
  let at = writer.claim(1, text.length + 1);
  const { bytes } = writer;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0 || code > 0x7f) {
      writer.offset = before;
      return false;
    }
    bytes[at++] = code;
  }
  bytes[at] = 0;
  return true;
}

/** Stops at an inner NUL, as stock readers do. */
function readUtf8({ bytes, view }: Reader, start: number, end: number): string {
  if (end - start <= SHORT_READ) {
    let text = "";
    for (let at = start; ; at++) {
      const code = view.getUint8(at);
      if (code === 0) return text;
      if (code > 0x7f) break;
      text += String.fromCharCode(code);
    }
  }
  return decoder.decode(bytes.subarray(start, bytes.indexOf(0, start)));
}

function tooLong(length: number, unit: string, bound: number): CodecFailure {
  return new CodecFailure("bound", `a string of ${length} ${unit} exceeds the bound of ${bound}`);
}
