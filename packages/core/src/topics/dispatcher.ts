import type { Transport } from "@bogie/transport";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { TimeSource } from "../time/time-source.ts";
import { BURST_MS, MessageQueue, type QueueEntry } from "./message-queue.ts";

/** Handles one item. It may return a promise, which must not reject, to make the next item wait. */
export type Consumer<Item> = (item: Item) => Promise<void> | undefined;

/**
 * Delivers queued items to one consumer, one at a time. Delivery is deferred until the waiting socket input has
 * been read, so that the QoS depth can drop stale messages first.
 */
export class Dispatcher<Item> {
  readonly #time: TimeSource;
  readonly #transport: Transport;
  readonly #queue: MessageQueue<Item>;
  readonly #keepsAll: boolean;
  #consumer: Consumer<Item> | undefined;
  #state: "idle" | "scheduled" | "busy" = "idle";

  constructor(
    { time, transport }: { readonly time: TimeSource; readonly transport: Transport },
    depth: number,
  ) {
    this.#time = time;
    this.#transport = transport;
    this.#queue = new MessageQueue(time, depth);
    this.#keepsAll = depth >= KEEP_ALL_LIMIT.messages;
  }

  get droppedCount(): number {
    return this.#queue.droppedCount;
  }

  get queuedCount(): number {
    return this.#queue.length;
  }

  get hasConsumer(): boolean {
    return this.#consumer !== undefined;
  }

  /** Without a consumer, items wait. */
  setConsumer(consumer: Consumer<Item> | undefined): void {
    this.#consumer = consumer;
    this.#schedule();
  }

  add(entry: QueueEntry<Item>): void {
    const consumerIsBusy = this.#state === "busy" || !this.#consumer;
    this.#queue.add(entry, consumerIsBusy);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#state !== "idle" || !this.#consumer || this.queuedCount === 0) return;
    this.#state = "scheduled";
    this.#time.defer(() => void this.#drain());
  }

  async #drain(): Promise<void> {
    this.#state = "busy";
    const startMs = this.#time.nowMs();
    const isSlow = (): boolean => this.#time.nowMs() - startMs > BURST_MS;
    while (this.#consumer && !isSlow()) {
      const item = this.#queue.take();
      if (item === undefined) break;
      const running = this.#consumer(item);
      // A synchronous consumer is not awaited, which saves a microtask for each message.
      if (running) await running;
    }
    // While a slow consumer blocked the process, newer messages piled up in the router. Fetch them before going on,
    // because the depth can drop old messages only once the newer ones are in the queue.
    if (isSlow() && !this.#keepsAll) await (this.#transport.catchUp?.() ?? this.#transport.flush());
    this.#state = "idle";
    this.#schedule();
  }
}
