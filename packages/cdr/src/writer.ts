import { checkSize } from "./limits.ts";

export const HEADER_BYTES = 4;
const SCRATCH_BYTES = 64 * 1024;

/** Extra room when the buffer grows, for the small fields that usually follow a large array. */
const SPARE_BYTES = 1024;
/** A grown buffer that is fuller than this is returned without a copy. */
const NEARLY_FULL = 0.9;

/** A cursor that writes little-endian CDR. Small messages are built in a buffer that is reused. */
export class Writer {
  readonly #scratch = new Uint8Array(SCRATCH_BYTES);
  readonly #scratchView = new DataView(this.#scratch.buffer);
  bytes: Uint8Array = this.#scratch;
  view: DataView = this.#scratchView;
  offset: number = HEADER_BYTES;

  constructor() {
    // The header 00 01 00 00 means little-endian CDR.
    this.bytes[1] = 1;
  }

  /**
   * Pads with zeros to `alignment`, then takes `size` bytes and returns their offset. May replace `bytes` and
   * `view`.
   */
  claim(alignment: number, size: number): number {
    let at = this.offset;
    // Alignment counts from the end of the header. It is a power of two, so the mask gives the padding.
    const start = at + ((HEADER_BYTES - at) & (alignment - 1));
    if (start + size > this.bytes.length) this.#grow(start + size);
    while (at < start) this.bytes[at++] = 0;
    this.offset = start + size;
    return start;
  }

  uint32(value: number): void {
    const at = this.claim(4, 4);
    this.view.setUint32(at, value, true);
  }

  /** The message, in memory that this writer will not touch again. */
  finish(): Uint8Array {
    const { bytes, offset } = this;
    // A buffer grown for one large array is handed over, which saves copying that array twice.
    const isNearlyFull = bytes !== this.#scratch && offset > bytes.length * NEARLY_FULL;
    return isNearlyFull ? bytes.subarray(0, offset) : bytes.slice(0, offset);
  }

  reset(): void {
    this.bytes = this.#scratch;
    this.view = this.#scratchView;
    this.offset = HEADER_BYTES;
  }

  #grow(needed: number): void {
    checkSize(needed);
    const bytes = new Uint8Array(Math.max(needed + SPARE_BYTES, this.offset * 2));
    bytes.set(this.bytes.subarray(0, this.offset));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
