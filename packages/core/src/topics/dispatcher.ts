import type { Transport } from "@bogie/transport";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { TimeSource } from "../time/time-source.ts";
import { BURST_MS, Inbox, type InboxEntry } from "./inbox.ts";

/** Takes one item. Returns a promise, which never rejects, if it is not ready for the next one yet. */
export type Consumer<Item> = (item: Item) => Promise<void> | undefined;

/** Feeds an inbox to one consumer, an item at a time, after the input that is waiting has been read. */
export class Dispatcher<Item> {
  readonly #time: TimeSource;
  readonly #transport: Transport;
  readonly #inbox: Inbox<Item>;
  readonly #keepsAll: boolean;
  #consumer: Consumer<Item> | undefined;
  #state: "idle" | "scheduled" | "busy" = "idle";

  constructor(
    { time, transport }: { readonly time: TimeSource; readonly transport: Transport },
    depth: number,
  ) {
    this.#time = time;
    this.#transport = transport;
    this.#inbox = new Inbox(time, depth);
    this.#keepsAll = depth >= KEEP_ALL_LIMIT.messages;
  }

  get droppedCount(): number {
    return this.#inbox.droppedCount;
  }

  get queuedCount(): number {
    return this.#inbox.length;
  }

  get hasConsumer(): boolean {
    return this.#consumer !== undefined;
  }

  /** Without a consumer, items wait. */
  setConsumer(consumer: Consumer<Item> | undefined): void {
    this.#consumer = consumer;
    this.#schedule();
  }

  add(entry: InboxEntry<Item>): void {
    this.#inbox.add(entry, this.#state === "busy" || !this.#consumer);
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
      const item = this.#inbox.take();
      if (item === undefined) break;
      const running = this.#consumer(item);
      if (running) await running;
    }
    // If the consumer blocked the process, newer messages piled up in the router. Depth acts only once they are here.
    if (isSlow() && !this.#keepsAll) await (this.#transport.catchUp?.() ?? this.#transport.flush());
    this.#state = "idle";
    this.#schedule();
  }
}
