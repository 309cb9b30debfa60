import { WireError } from "./error.ts";

// The layout: sequence number and timestamp as little-endian int64s, one byte with the GID's length, and the GID.
const GID_OFFSET = 17;
const GID_LENGTH = 16;
const ATTACHMENT_LENGTH = GID_OFFSET + GID_LENGTH;
/** The numbers pass through this shared array, because reading a small array's `buffer` makes V8 reallocate it. */
const NUMBER_BYTES = new Uint8Array(16);
const NUMBERS = new DataView(NUMBER_BYTES.buffer);

/** What rmw_zenoh sends beside every publication, request and reply. */
export interface Attachment {
  /** Counts from 1 per publisher or client. A reply repeats its request's. */
  readonly sequenceNumber: bigint;
  /** The sender's system clock, in nanoseconds since the Unix epoch. */
  readonly sourceTimestamp: bigint;
  /** The sender's 16-byte global id. A reply repeats the client's. */
  readonly gid: Uint8Array;
}

export function encodeAttachment({ sequenceNumber, sourceTimestamp, gid }: Attachment): Uint8Array {
  // A stock receiver crashes on any other length.
  if (gid.length !== GID_LENGTH) throw new WireError(`a GID has ${GID_LENGTH} bytes, not ${gid.length}`);
  const bytes = new Uint8Array(ATTACHMENT_LENGTH);
  NUMBERS.setBigInt64(0, sequenceNumber, true);
  NUMBERS.setBigInt64(8, sourceTimestamp, true);
  bytes.set(NUMBER_BYTES);
  bytes[GID_OFFSET - 1] = GID_LENGTH;
  bytes.set(gid, GID_OFFSET);
  return bytes;
}

export function decodeAttachment(bytes: Uint8Array | undefined): Attachment {
  if (!bytes) throw new WireError("it has no rmw_zenoh attachment");
  if (bytes.length < ATTACHMENT_LENGTH || bytes[GID_OFFSET - 1] !== GID_LENGTH) {
    throw new WireError(
      `its attachment (${bytes.length} bytes) is not in the ${ATTACHMENT_LENGTH}-byte layout of rmw_zenoh 0.2.4 and later`,
    );
  }
  for (let index = 0; index < NUMBER_BYTES.length; index++) NUMBER_BYTES[index] = bytes[index] ?? 0;
  return {
    sequenceNumber: NUMBERS.getBigInt64(0, true),
    sourceTimestamp: NUMBERS.getBigInt64(8, true),
    gid: bytes.subarray(GID_OFFSET, ATTACHMENT_LENGTH),
  };
}
