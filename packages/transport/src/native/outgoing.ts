// Writes what native/src/outgoing.rs reads.
import type { OutgoingSample } from "../port.ts";

/** A payload of this size or more is passed as its own argument, which saves copying it into the packed buffer. */
const LARGE_BYTES = 16 * 1024;
const STAMP_ID_BYTES = 16;
/** The timestamp's id, and its nanoseconds as a uint64. */
const STAMP_BYTES = STAMP_ID_BYTES + 8;
const LENGTH_BYTES = 4;
/** In place of a length: the field is absent. */
const ABSENT = 0xffffffff;

let bytes = new Uint8Array(2 * LARGE_BYTES);
let view = new DataView(bytes.buffer);

/** Writes the field after its length, and returns the offset that follows it. */
function writeField(field: Uint8Array | undefined, at: number): number {
  view.setUint32(at, field?.length ?? ABSENT, true);
  if (field) bytes.set(field, at + LENGTH_BYTES);
  return at + LENGTH_BYTES + (field?.length ?? 0);
}

/** Packs the timestamp, the attachment and a small payload into one argument. The next call reuses the buffer. */
export function pack({ payload, attachment, stamp }: Partial<OutgoingSample>): Uint8Array {
  const maxBytes = STAMP_BYTES + 2 * LENGTH_BYTES + (attachment?.length ?? 0) + LARGE_BYTES;
  if (maxBytes > bytes.length) {
    bytes = new Uint8Array(maxBytes);
    view = new DataView(bytes.buffer);
  }
  if (stamp) {
    bytes.set(stamp.id);
    view.setBigUint64(STAMP_ID_BYTES, stamp.time, true);
  } else {
    bytes.fill(0, 0, STAMP_BYTES);
  }
  const payloadOffset = writeField(attachment, STAMP_BYTES);
  const smallPayload = payload && payload.length < LARGE_BYTES ? payload : undefined;
  writeField(smallPayload, payloadOffset);
  return bytes;
}

/** The payload, if `pack` left it out. Another thread reads it later, so it is copied if user code could change it. */
export function largePayload({ payload, isOwned }: Partial<OutgoingSample>): Uint8Array | undefined {
  if (!payload || payload.length < LARGE_BYTES) return undefined;
  return isOwned ? payload : new Uint8Array(payload);
}
