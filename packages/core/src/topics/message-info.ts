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

export function readMessageInfo(attachment: Uint8Array | undefined, receivedTimestamp: bigint): MessageInfo {
  const { gid, sequenceNumber, sourceTimestamp } = decodeAttachment(attachment);
  return { publisherGid: toHex(gid), sequenceNumber, sourceTimestamp, receivedTimestamp };
}
