import { MAX_MESSAGE_BYTES } from "@bogie/idl";
import { CodecFailure } from "./errors.ts";

let maxBytes = MAX_MESSAGE_BYTES;

/** Sets the size in bytes above which this process refuses to encode or decode a message. Default: 256 MiB. */
export function setMaxMessageBytes(bytes: number): void {
  if (!Number.isInteger(bytes) || bytes < 1 || bytes >= 2 ** 31) {
    throw new RangeError(`the message size limit must be a whole number of bytes below 2 GiB, not ${bytes}`);
  }
  maxBytes = bytes;
}

/** The limit in force, in bytes. */
export function maxMessageBytes(): number {
  return maxBytes;
}

export function checkSize(bytes: number): void {
  if (bytes > maxBytes)
    throw new CodecFailure("limit", `${bytes} bytes exceed the message size limit of ${maxBytes}`);
}

/**
 * One byte on the wire can be a whole object in memory, so a message within the size limit could still
 * exhaust the heap. Decoding estimates its cost with these sizes in bytes, and stops at the budget.
 */
export const HEAP: Readonly<Record<"value" | "object" | "typedArray" | "budget", number>> = {
  value: 16,
  object: 64,
  typedArray: 256,
  budget: 512 * 2 ** 20,
};
