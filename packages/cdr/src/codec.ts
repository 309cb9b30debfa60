import { HEAP } from "./limits.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

/** How one kind of value crosses the wire. Failures are thrown as `Refusal`s. */
export interface Codec {
  /** The fewest bytes that a value takes on the wire. */
  readonly leastBytes: number;
  /** An estimate of the least memory that a decoded value takes. */
  readonly heapBytes: number;
  /** The input that stands for a field that was left out and has no default. */
  readonly zero: unknown;
  /** Checks an input and writes it. */
  write(this: void, writer: Writer, value: unknown): void;
  readonly read: (reader: Reader) => unknown;
  /** A complete copy, in decoded form, of an input that `write` accepted. */
  readonly complete: (value: unknown) => unknown;
}

/** A codec for a value that is the same going in and coming out. */
export function scalarCodec(
  leastBytes: number,
  zero: unknown,
  write: Codec["write"],
  read: Codec["read"],
): Codec {
  return { leastBytes, heapBytes: HEAP.value, zero, write, read, complete: (value) => value };
}

/** A field's codec, with the input that stands for it when it is left out. */
export interface Member extends Pick<Codec, "write" | "read"> {
  readonly absent: unknown;
}

/**
 * Generated for each message, so that its fields are reached by name. It leaves every check of a value to the
 * members, and whatever is not a plain object with known fields to `general`.
 */
export type Specialiser = (
  general: Codec["write"],
  ...members: Member[]
) => {
  read(reader: Reader): unknown;
  write(writer: Writer, value: Readonly<Record<string, unknown>> | null | undefined): void;
};
