import { access, constants, mkdir } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { Node } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import { fileError } from "./errors.ts";
import { memoryCostOf, RecentMessages } from "./recent.ts";
import { makeRoom } from "./retention.ts";
import { SubscriptionManager } from "./subscription-manager.ts";
import type { BagMessage, TopicDescription } from "./topic.ts";
import { type BagWriter, createBag } from "./writer.ts";

/** The disk space allowed for a bag's definitions, index and metadata. */
const BAG_OVERHEAD_BYTES = 250_000;
const MAX_REASONS = 20;
const DROP_WARNING_INTERVAL_MS = 600_000;

export interface BlackBoxSettings {
  readonly folder: string;
  readonly topics: readonly string[];
  /** How much time before a call of `save` goes into the bag. */
  readonly beforeMs: number;
  /** How long recording continues after a call of `save`. */
  readonly afterMs: number;
  /** The most disk space for all saved bags together. The oldest bags are deleted to stay within it. */
  readonly quotaBytes: number;
  /** The most memory for buffered messages. */
  readonly memoryBytes: number;
}

/** A bag that is being written. */
interface Snapshot {
  readonly reasons: Set<string>;
  /** Messages that wait for the bag to be opened. */
  readonly waiting: BagMessage<TopicDescription>[];
  bag?: BagWriter;
  /** How many more bytes of messages the bag may take. */
  remainingBytes: number;
}

/**
 * Buffers the recent messages of some topics in memory, and writes them to a bag on demand, like rosbag2's snapshot
 * mode. It writes to the disk at no other time.
 */
export class BlackBox {
  readonly #node: Node;
  readonly #settings: BlackBoxSettings;
  /** The limit for the messages before a fault. The same limit applies separately to those after it. */
  readonly #maxBytes: number;
  readonly #recent: RecentMessages;
  readonly #subscriptions: SubscriptionManager;
  readonly #closing = new AbortController();
  #snapshot: Snapshot | undefined;
  #saved: Promise<string> = Promise.resolve("");

  /** Throws a `BagError` if the folder is not writable, so that this shows at start-up and not at the first fault. */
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
    this.#subscriptions = new SubscriptionManager(node, {
      wants: (name) => names.has(name),
      onTopic: () => {},
      // A copy, since the data may be a view that keeps a whole socket buffer alive.
      onMessage: (message) => this.#onMessage({ ...message, data: new Uint8Array(message.data) }),
    });
  }

  /** Saves a bag, and resolves with its path once it is complete. A call during a save only adds its reason. */
  save(reason: string): Promise<string> {
    if (this.#snapshot) {
      if (this.#snapshot.reasons.size < MAX_REASONS) this.#snapshot.reasons.add(reason);
      return this.#saved;
    }
    const snapshot = {
      reasons: new Set([reason]),
      waiting: this.#recent.list(performance.now()),
      remainingBytes: this.#maxBytes,
    };
    const reserveBytes = this.#recent.bytes + this.#maxBytes + BAG_OVERHEAD_BYTES;
    const write = (): Promise<string> => this.#write(snapshot, reserveBytes);
    this.#snapshot = snapshot;
    this.#saved = this.#saved.then(write, write);
    this.#saved.then(
      (path) => this.#node.logger.info(`Saved ${path} (${[...snapshot.reasons].join("; ")})`),
      (error) => this.#node.logger.error(`Could not save (${reason}): ${messageOf(error)}`),
    );
    return this.#saved;
  }

  /** Stops recording. A bag that is being written is finished at once, without waiting for `afterMs`. */
  async close(): Promise<void> {
    await this.#subscriptions.close();
    this.#closing.abort();
    await this.#saved.catch(() => {});
  }

  #onMessage(message: BagMessage<TopicDescription>): void {
    this.#recent.add(message, performance.now());
    if (this.#recent.droppedCount > 0) {
      const text = `${this.#recent.droppedCount} messages were given up early: the memory or the quota is too small`;
      this.#node.logger.warn(text, { throttleMs: DROP_WARNING_INTERVAL_MS });
    }
    const snapshot = this.#snapshot;
    if (!snapshot || memoryCostOf(message) > snapshot.remainingBytes) return;
    snapshot.remainingBytes -= memoryCostOf(message);
    if (!snapshot.bag) snapshot.waiting.push(message);
    else if (snapshot.bag.ready) snapshot.bag.write(message);
  }

  /** Writes the buffered messages first and flushes them, because the power may be cut soon after a stop. */
  async #write(snapshot: Snapshot, reserveBytes: number): Promise<string> {
    const { folder, quotaBytes, afterMs } = this.#settings;
    const reasons = (): Record<string, string> => ({ black_box_reason: [...snapshot.reasons].join("; ") });
    const afterPeriod = sleep(afterMs, undefined, { signal: this.#closing.signal }).catch(() => {});
    try {
      const bag = await createBag(await makeRoom(folder, quotaBytes - reserveBytes), {
        customData: reasons(),
      });
      snapshot.bag = bag;
      for (const message of snapshot.waiting.splice(0)) bag.write(message);
      await bag.flush();
      await afterPeriod;
      Object.assign(bag.customData, reasons());
      return bag.path;
    } finally {
      this.#snapshot = undefined;
      await snapshot.bag?.close();
    }
  }
}
