import { Queue } from "@bogie/util/queue";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { Timeline } from "../time/time-source.ts";

/**
 * One read from the socket can bring many messages, before any callback has had a chance to run. They may
 * exceed the depth for this long, so that a quick consumer gets a burst whole and a slow one only the newest.
 */
export const BURST_MS = 20;

export interface InboxEntry<Item> {
  readonly item: Item;
  readonly bytes: number;
  readonly sender: string;
  /** On the sender's clock: shows a backlog that waited elsewhere and then arrived all at once. */
  readonly sentMs: number;
  readonly arrivedMs: number;
  readonly expiresAtMs: number;
}

/** A subscription's queue. It drops the oldest. */
export class Inbox<Item> {
  readonly #time: Timeline;
  readonly #depth: number;
  readonly #entries = new Queue<InboxEntry<Item>>();
  #bytes = 0;
  #droppedCount = 0;

  constructor(time: Timeline, depth: number) {
    this.#time = time;
    this.#depth = depth;
  }

  get droppedCount(): number {
    return this.#droppedCount;
  }

  get length(): number {
    return this.#entries.length;
  }

  /** A consumer that is still busy with an earlier message has had its chance, and gets no allowance. */
  add(entry: InboxEntry<Item>, consumerIsBusy: boolean): void {
    this.#entries.push(entry);
    this.#bytes += entry.bytes;
    this.#trim(entry.arrivedMs, consumerIsBusy);
  }

  take(): Item | undefined {
    const nowMs = this.#time.nowMs();
    this.#trim(nowMs, false);
    for (let entry = this.#shift(); entry; entry = this.#shift()) {
      if (entry.expiresAtMs >= nowMs) return entry.item;
      this.#droppedCount++;
    }
    return undefined;
  }

  #shift(): InboxEntry<Item> | undefined {
    const entry = this.#entries.shift();
    this.#bytes -= entry?.bytes ?? 0;
    return entry;
  }

  #trim(nowMs: number, strictly: boolean): void {
    const entries = this.#entries;
    for (let oldest = entries.oldest; oldest; oldest = entries.oldest) {
      const { newest = oldest } = entries;
      const sentEarlierMs = newest.sender === oldest.sender ? newest.sentMs - oldest.sentMs : 0;
      const waitedMs = Math.max(nowMs - oldest.arrivedMs, sentEarlierMs);
      const limit =
        strictly || waitedMs > BURST_MS ? this.#depth : Math.max(this.#depth, KEEP_ALL_LIMIT.messages);
      if (entries.length <= limit && this.#bytes <= KEEP_ALL_LIMIT.bytes) return;
      this.#shift();
      this.#droppedCount++;
    }
  }
}
