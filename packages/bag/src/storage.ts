// What the MCAP and sqlite3 readers have in common.
import type { Span } from "./metadata.ts";
import type { TopicDescription } from "./topic.ts";

/** The size limit of one chunk, message or summary. */
export const MAX_RECORD_BYTES: number = 2 ** 30;

/** Messages that are stored one by one are read in blocks of about this size. */
export const BLOCK_BYTES: number = 2 ** 20;

export interface StoredMessage {
  readonly channelId: number;
  readonly logTime: bigint;
  readonly publishTime: bigint;
  readonly data: Uint8Array;
}

/** Messages that are read together, in no particular order. */
export interface Block {
  readonly startTime: bigint;
  readonly endTime: bigint;
  /** The channels that have messages in the block. Undefined if that is not known. */
  readonly channelIds: readonly number[] | undefined;
  /** Throws a `BagError`. */
  read(): Promise<StoredMessage[]>;
}

export interface StoredChannel {
  readonly topic: TopicDescription;
  readonly messageCount: number;
  /** Whether each message is a CBOR record wrapped in a ROS message. See stored-topic.ts. */
  readonly isWrapped: boolean;
}

/** One file of a bag. */
export interface Storage extends Span {
  readonly kind: "mcap" | "sqlite3";
  readonly channels: ReadonlyMap<number, StoredChannel>;
  readonly blocks: readonly Block[];
  /** The file's own copy of metadata.yaml. */
  readonly metadataText: string | undefined;
  /** Describes each part that is truncated or damaged, and so left out. */
  readonly problems: readonly string[];
}

/** Counts messages by channel and tracks their first and last time, like MCAP's Statistics record. */
export class Statistics implements Span {
  startTime = 0n;
  endTime = 0n;
  messageCount = 0;
  readonly byChannel: Map<number, number> = new Map();

  add(channelId: number, time: bigint): void {
    if (this.messageCount === 0 || time < this.startTime) this.startTime = time;
    if (this.messageCount === 0 || time > this.endTime) this.endTime = time;
    this.messageCount++;
    this.byChannel.set(channelId, (this.byChannel.get(channelId) ?? 0) + 1);
  }

  toBlock(read: Block["read"]): Block {
    return { startTime: this.startTime, endTime: this.endTime, channelIds: [...this.byChannel.keys()], read };
  }
}
