import { decodeAttachment, toHex } from "@bogie/wire";

export interface MessageInfo {
  /** 32 hex digits. `graph.findEndpoint` gives the publisher's node and QoS. */
  readonly publisherGid: string;
  /** Counts from 1 for each publisher. */
  readonly sequenceNumber: bigint;
  /** The sender's system clock at publication, in nanoseconds since the Unix epoch. */
  readonly sourceTimestamp: bigint;
  /** Our system clock on arrival, likewise. */
  readonly receivedTimestamp: bigint;
}

/** A message that has not been decoded yet. One that is dropped never is. */
export interface Arrival {
  readonly payload: Uint8Array;
  readonly info: MessageInfo;
}

let last = { gid: new Uint8Array(16), text: toHex(new Uint8Array(16)) };

/** Messages come in runs from one publisher, and the same string is also quicker to look up. */
function gidText(gid: Uint8Array): string {
  for (let index = 0; index < gid.length; index++) {
    if (gid[index] === last.gid[index]) continue;
    last = { gid: gid.slice(), text: toHex(gid) };
    break;
  }
  return last.text;
}

export function readMessageInfo(attachment: Uint8Array | undefined, receivedTimestamp: bigint): MessageInfo {
  const { gid, sequenceNumber, sourceTimestamp } = decodeAttachment(attachment);
  return { publisherGid: gidText(gid), sequenceNumber, sourceTimestamp, receivedTimestamp };
}
