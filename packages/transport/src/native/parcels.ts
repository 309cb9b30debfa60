// Writes what native/src/parcel.rs reads.
import type { Parcel } from "../port.ts";

/** From here on, a payload is passed by itself and not copied on the way. */
const LARGE_BYTES = 16 * 1024;
const STAMP_BYTES = 24;
const ABSENT = 0xffffffff;

let bytes = new Uint8Array(2 * LARGE_BYTES);
let view = new DataView(bytes.buffer);

function writeField(field: Uint8Array | undefined, at: number): number {
  view.setUint32(at, field?.length ?? ABSENT, true);
  if (field) bytes.set(field, at + 4);
  return at + 4 + (field?.length ?? 0);
}

/** All but a large payload, in a buffer that the next call reuses. */
export function pack({ payload, attachment, stamp }: Partial<Parcel>): Uint8Array {
  const most = STAMP_BYTES + 8 + (attachment?.length ?? 0) + LARGE_BYTES;
  if (most > bytes.length) {
    bytes = new Uint8Array(most);
    view = new DataView(bytes.buffer);
  }
  if (stamp) {
    bytes.set(stamp.id);
    view.setBigUint64(16, stamp.time, true);
  } else bytes.fill(0, 0, STAMP_BYTES);
  writeField(
    payload && payload.length < LARGE_BYTES ? payload : undefined,
    writeField(attachment, STAMP_BYTES),
  );
  return bytes;
}

/** Another thread reads it later, so bytes that a user's program may reuse are copied. */
export function largePart({ payload, isOwned }: Partial<Parcel>): Uint8Array | undefined {
  if (!payload || payload.length < LARGE_BYTES) return undefined;
  return isOwned ? payload : new Uint8Array(payload);
}
