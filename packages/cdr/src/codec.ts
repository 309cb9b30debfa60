import { HEAP } from "./limits.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

/** Encodes and decodes one type of value. Failures are thrown as `CodecFailure`s. */
export interface Codec {
  /** The fewest bytes that a value takes on the wire. */
  readonly minBytes: number;
  /** An estimate of the least memory that a decoded value takes. */
  readonly heapBytes: number;
  /** The input that stands for a field that was left out and has no default. */
  readonly zero: unknown;
  /** Checks an input and writes it. */
  write(this: void, writer: Writer, value: unknown): void;
  readonly read: (reader: Reader) => unknown;
  /** Copies an input that `write` accepted into its decoded form, with all defaults filled in. */
  readonly complete: (value: unknown) => unknown;
}

/** A codec for a value whose input form and decoded form are the same. */
export function scalarCodec(
  minBytes: number,
  zero: unknown,
  write: Codec["write"],
  read: Codec["read"],
): Codec {
  return { minBytes, heapBytes: HEAP.value, zero, write, read, complete: (value) => value };
}

/** A field's codec, with the input that stands for it when it is left out. */
export interface Member extends Pick<Codec, "write" | "read"> {
  readonly absent: unknown;
}

/**
 * Code generated for one message type. It names each field in its source, which V8 runs much faster than a loop over
 * field names. The members check the values. Any input but a plain object with known fields goes to `general`.
 */
export type Specialiser = (
  general: Codec["write"],
  ...members: Member[]
) => {
  read(reader: Reader): unknown;
  write(writer: Writer, value: Readonly<Record<string, unknown>> | null | undefined): void;
};
