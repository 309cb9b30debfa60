import { access, constants, mkdir } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { Node } from "@bogie/core";
import { fileError, messageOf } from "./errors.ts";
import { costOf, RecentMessages } from "./recent.ts";
import { makeRoom } from "./shelf.ts";
import { Tap } from "./tap.ts";
import type { BagMessage, TopicDescription } from "./topic.ts";
import { type BagWriter, createBag } from "./writer.ts";

/** For a bag's definitions, index and metadata. */
const BAG_OVERHEAD_BYTES = 250_000;
const MAX_REASONS = 20;

export interface BlackBoxSettings {
  readonly folder: string;
  readonly topics: readonly string[];
  readonly beforeMs: number;
  readonly afterMs: number;
  readonly quotaBytes: number;
  readonly memoryBytes: number;
}

/** A bag that is being written. */
interface Saving {
  readonly reasons: Set<string>;
  /** Until the bag is open. */
  readonly waiting: BagMessage<TopicDescription>[];
  bag?: BagWriter;
  /** What may still be added. */
  roomBytes: number;
}

/** Keeps the last while of some topics in memory, and writes it out on demand. It never touches the disk otherwise. */
export class BlackBox {
  readonly #node: Node;
  readonly #settings: BlackBoxSettings;
  /** For what comes before a fault, and as much again for what follows. */
  readonly #maxBytes: number;
  readonly #recent: RecentMessages;
  readonly #tap: Tap;
  readonly #closing = new AbortController();
  #saving: Saving | undefined;
  #saved: Promise<string> = Promise.resolve("");

  /** Throws a `BagError` if the folder cannot be written, which is better known now than at the first fault. */
  static async open(node: Node, settings: BlackBoxSettings): Promise<BlackBox> {
    await mkdir(settings.folder, { recursive: true })
      .then(() => access(settings.folder, constants.W_OK))
      .catch((error) => Promise.reject(fileError(error, "write", settings.folder)));
    return new BlackBox(node, settings);
  }

  private constructor(node: Node, settings: BlackBoxSettings) {
    const names = new Set(settings.topics.map((name) => node.resolveTopicName(name)));
    this.#node = node;
    this.#settings = settings;
    this.#maxBytes = Math.min(settings.memoryBytes, settings.quotaBytes / 4);
    this.#recent = new RecentMessages(settings.beforeMs, this.#maxBytes);
    this.#tap = new Tap(node, {
      wants: (name) => names.has(name),
      onTopic: () => {},
      // A copy, since the data may be a view that keeps a whole socket buffer alive.
      onMessage: (message) => this.#take({ ...message, data: new Uint8Array(message.data) }),
    });
  }

  /** Resolves with the bag's path once it is complete. A reason that comes meanwhile joins the same bag. */
  save(reason: string): Promise<string> {
    if (this.#saving) {
      if (this.#saving.reasons.size < MAX_REASONS) this.#saving.reasons.add(reason);
      return this.#saved;
    }
    const saving = {
      reasons: new Set([reason]),
      waiting: this.#recent.list(performance.now()),
      roomBytes: this.#maxBytes,
    };
    const reserve = this.#recent.bytes + this.#maxBytes + BAG_OVERHEAD_BYTES;
    const write = (): Promise<string> => this.#write(saving, reserve);
    this.#saving = saving;
    this.#saved = this.#saved.then(write, write);
    this.#saved.then(
      (path) => this.#node.logger.info(`Saved ${path} (${[...saving.reasons].join("; ")})`),
      (error) => this.#node.logger.error(`Could not save (${reason}): ${messageOf(error)}`),
    );
    return this.#saved;
  }

  /** Ends a bag that is being written, without waiting for the rest of its time. */
  async close(): Promise<void> {
    await this.#tap.close();
    this.#closing.abort();
    await this.#saved.catch(() => {});
  }

  #take(message: BagMessage<TopicDescription>): void {
    this.#recent.add(message, performance.now());
    if (this.#recent.droppedCount > 0) {
      const text = `${this.#recent.droppedCount} messages were given up early: the memory or the quota is too small`;
      this.#node.logger.warn(text, { throttleMs: 600_000 });
    }
    const saving = this.#saving;
    if (!saving || costOf(message) > saving.roomBytes) return;
    saving.roomBytes -= costOf(message);
    if (!saving.bag) saving.waiting.push(message);
    else if (saving.bag.ready) saving.bag.write(message);
  }

  /** What came before goes to the disk at once: whoever stops a rover may cut its power next. */
  async #write(saving: Saving, reserveBytes: number): Promise<string> {
    const { folder, quotaBytes, afterMs } = this.#settings;
    const reasons = (): Record<string, string> => ({ black_box_reason: [...saving.reasons].join("; ") });
    const afterwards = sleep(afterMs, undefined, { signal: this.#closing.signal }).catch(() => {});
    try {
      const bag = await createBag(await makeRoom(folder, quotaBytes - reserveBytes), {
        customData: reasons(),
      });
      saving.bag = bag;
      for (const message of saving.waiting.splice(0)) bag.write(message);
      await bag.flush();
      await afterwards;
      Object.assign(bag.customData, reasons());
      return bag.path;
    } finally {
      this.#saving = undefined;
      await saving.bag?.close();
    }
  }
}
