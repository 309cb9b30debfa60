import { CodecFailure, wrongType } from "./errors.ts";
import { checkSize, HEAP } from "./limits.ts";
import { HEADER_BYTES } from "./writer.ts";

/** Copying a message this small costs less than making a DataView of it. */
const SCRATCH_BYTES = 1024;

const truncated = (start: number, size: number, end: number): CodecFailure =>
  new CodecFailure("truncated", `needs ${size} bytes at offset ${start}, but the message ends at ${end}`);

/** A cursor over one CDR message at a time. */
export class Reader {
  readonly #scratch = new Uint8Array(SCRATCH_BYTES);
  readonly #scratchView = new DataView(this.#scratch.buffer);
  bytes: Uint8Array = this.#scratch;
  view: DataView = this.#scratchView;
  littleEndian = true;
  /** The caller's bytes, if arrays may be views of them. */
  shared: Uint8Array | undefined;
  #offset = 0;
  #end = 0;
  #heapLeft = 0;

  /** With `allowsViews`, long numeric arrays may be views of `bytes`. Without it, they are copied out. */
  open(bytes: Uint8Array, allowsViews: boolean): void {
    // `instanceof` is fast, but fails for an array from another realm, such as a `vm` context.
    if (!(bytes instanceof Uint8Array) && Object.prototype.toString.call(bytes) !== "[object Uint8Array]") {
      throw wrongType("a Uint8Array of CDR", bytes);
    }
    const { length } = bytes;
    checkSize(length);
    if (length < HEADER_BYTES)
      throw new CodecFailure("truncated", `${length} bytes are too few for the CDR header`);
    if (bytes[0] !== 0 || (bytes[1] !== 0 && bytes[1] !== 1)) {
      const kind = Array.from(bytes.subarray(0, 2), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
      throw new CodecFailure("header", `the header starts ${kind}, but plain CDR starts 00 01 or 00 00`);
    }
    this.littleEndian = bytes[1] === 1;
    this.#offset = HEADER_BYTES;
    this.shared = allowsViews ? bytes : undefined;
    this.#end = length;
    this.#heapLeft = HEAP.budget;
    if (length <= SCRATCH_BYTES) {
      this.#scratch.set(bytes);
    } else {
      // A plain view, because the `slice` of Node's Buffer does not copy.
      this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, length);
      this.view = new DataView(bytes.buffer, bytes.byteOffset, length);
    }
  }

  /** Drops the references to the caller's bytes, so that they can be garbage collected. */
  close(): void {
    this.shared = undefined;
    this.bytes = this.#scratch;
    this.view = this.#scratchView;
  }

  /** Skips padding to `alignment`, then takes `size` bytes and returns their offset. */
  take(alignment: number, size: number): number {
    // Alignment counts from the end of the header. It is a power of two, so the mask gives the padding.
    const start = this.#offset + ((HEADER_BYTES - this.#offset) & (alignment - 1));
    if (start + size > this.#end) throw truncated(start, size, this.#end);
    this.#offset = start + size;
    return start;
  }

  uint32(): number {
    return this.view.getUint32(this.take(4, 4), this.littleEndian);
  }

  /** Throws if `count` elements cannot fit in the remaining bytes or the memory budget. Call it before allocating. */
  expect(count: number, minBytes: number, heapBytes: number): void {
    const left = this.#end - this.#offset;
    if (count * minBytes > left) {
      throw new CodecFailure(
        "truncated",
        `${count} elements need at least ${count * minBytes} bytes, but ${left} remain`,
      );
    }
    this.#heapLeft -= count * heapBytes;
    if (this.#heapLeft < 0) {
      throw new CodecFailure(
        "limit",
        `${count} elements would take the decoded message beyond ${HEAP.budget} bytes of memory`,
      );
    }
  }
}
