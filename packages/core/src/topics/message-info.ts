import { decodeAttachment, toHex } from "@bogie/wire";

/** Who sent a message, and when. */
export interface MessageInfo {
  /** The publisher's id, as 32 hex digits. `graph.findEndpoint` gives its node and QoS. */
  readonly publisherGid: string;
  /** Counts from 1 for each publisher. */
  readonly sequenceNumber: bigint;
  /** The sender's system clock at publication, in nanoseconds since the Unix epoch. */
  readonly sourceTimestamp: bigint;
  /** The receiver's system clock on arrival, in nanoseconds since the Unix epoch. */
  readonly receivedTimestamp: bigint;
}

/** A received message that is not decoded yet. Decoding waits until delivery, so a dropped message costs none. */
export interface SerializedMessage {
  readonly payload: Uint8Array;
  readonly info: MessageInfo;
}

let lastGid = { gid: new Uint8Array(16), text: toHex(new Uint8Array(16)) };

/**
 * Formats a GID as hex, and caches the last result. Consecutive messages usually come from one publisher, and
 * reusing the same string also makes map lookups faster.
 */
function gidText(gid: Uint8Array): string {
  for (let index = 0; index < gid.length; index++) {
    if (gid[index] === lastGid.gid[index]) continue;
    lastGid = { gid: gid.slice(), text: toHex(gid) };
    break;
  }
  return lastGid.text;
}

export function readMessageInfo(attachment: Uint8Array | undefined, receivedTimestamp: bigint): MessageInfo {
  const { gid, sequenceNumber, sourceTimestamp } = decodeAttachment(attachment);
  return { publisherGid: gidText(gid), sequenceNumber, sourceTimestamp, receivedTimestamp };
}
