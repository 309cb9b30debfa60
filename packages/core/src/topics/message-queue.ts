import { Queue } from "@bogie/util/queue";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { Timeline } from "../time/time-source.ts";

/**
 * One read from the socket can bring many messages, before any callback has had a chance to run. They may
 * exceed the depth for this long, so that a quick consumer gets a burst whole and a slow one only the newest.
 */
export const BURST_MS = 20;

export interface QueueEntry<Item> {
  readonly item: Item;
  readonly bytes: number;
  readonly sender: string;
  /**
   * When it was sent, on the sender's clock. This reveals a backlog that waited elsewhere and then arrived at once.
   */
  readonly sentMs: number;
  readonly arrivedMs: number;
  readonly expiresAtMs: number;
}

/** A subscription's queue. When it is over its depth, it drops the oldest message. */
export class MessageQueue<Item> {
  readonly #time: Timeline;
  readonly #depth: number;
  readonly #entries = new Queue<QueueEntry<Item>>();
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

  /**
   * While the consumer is busy with an earlier message, the depth applies strictly, with no allowance for a burst.
   */
  add(entry: QueueEntry<Item>, consumerIsBusy: boolean): void {
    this.#entries.push(entry);
    this.#bytes += entry.bytes;
    this.#trim(entry.arrivedMs, consumerIsBusy ? "strict" : "allow-burst");
  }

  /** Removes and returns the oldest item that has not expired. */
  take(): Item | undefined {
    const nowMs = this.#time.nowMs();
    this.#trim(nowMs, "allow-burst");
    for (let entry = this.#shift(); entry; entry = this.#shift()) {
      if (entry.expiresAtMs >= nowMs) return entry.item;
      this.#droppedCount++;
    }
    return undefined;
  }

  #shift(): QueueEntry<Item> | undefined {
    const entry = this.#entries.shift();
    this.#bytes -= entry?.bytes ?? 0;
    return entry;
  }

  #trim(nowMs: number, mode: "strict" | "allow-burst"): void {
    const entries = this.#entries;
    for (let oldest = entries.oldest; oldest; oldest = entries.oldest) {
      const { newest = oldest } = entries;
      const sentEarlierMs = newest.sender === oldest.sender ? newest.sentMs - oldest.sentMs : 0;
      const waitedMs = Math.max(nowMs - oldest.arrivedMs, sentEarlierMs);
      const isBurst = mode === "allow-burst" && waitedMs <= BURST_MS;
      const limit = isBurst ? Math.max(this.#depth, KEEP_ALL_LIMIT.messages) : this.#depth;
      if (entries.length <= limit && this.#bytes <= KEEP_ALL_LIMIT.bytes) return;
      this.#shift();
      this.#droppedCount++;
    }
  }
}
