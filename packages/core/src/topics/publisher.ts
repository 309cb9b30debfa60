import type { MessageInput } from "@bogie/cdr";
import { checkSize, PRIORITIES, type Priority, type ZenohPublisher } from "@bogie/transport";
import { CHANNEL_ENCODING, CHANNEL_HASH, encodeAttachment, fromHex, randomZenohId } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import { Endpoint } from "../endpoint.ts";
import type { TypeIdentity } from "../graph/matching.ts";
import { resolveQos } from "../qos.ts";
import { checkChoice, checkOptionNames } from "../util/options.ts";
import type { WaitOptions } from "../util/wait.ts";
import type { DeadlineMonitor } from "./deadline.ts";
import { TOPIC_OPTION_NAMES, type TopicOptions, watchDeadline } from "./events.ts";
import { HistoryCache } from "./history-cache.ts";

export interface PublisherOptions extends TopicOptions {
  /** Zenoh's priority on a congested link. Default `data`, as in stock nodes. */
  readonly priority?: Priority;
  /** Skips Zenoh's batching: less delay, much less throughput. Default false. */
  readonly express?: boolean;
}

const OPTION_NAMES = [...TOPIC_OPTION_NAMES, "priority", "express"];

export interface Encoder<Input> extends TypeIdentity {
  encode(message: Input): Uint8Array;
}

/** Sends messages on one topic. Made by `Node.createPublisher`. */
export class Publisher<T, Input = MessageInput<T>> extends Endpoint<Encoder<Input>> {
  readonly #zenohPublishers: readonly ZenohPublisher[];
  readonly #history: HistoryCache | undefined;
  readonly #deadline: DeadlineMonitor | undefined;
  /**
   * The id in this publisher's Zenoh timestamps. Stock subscribers expect the timestamps of each id to increase, so
   * publishers that shared the router's id would lose messages.
   */
  readonly #stampId: Uint8Array;
  #stampTime = 0n;
  #sequenceNumber = 0n;
  #droppedCount = 0;
  /** The buffer that `publish` has just encoded. No user code holds it, so the transport need not copy it. */
  #encoded: Uint8Array | undefined;

  constructor(node: NodeBase, type: Encoder<Input>, topic: string, options: PublisherOptions) {
    checkOptionNames("a publisher", options, OPTION_NAMES);
    checkChoice("priority", options.priority ?? "data", PRIORITIES);
    super(node, "publisher", type, topic, resolveQos(options));
    const { context } = node;
    const reliable = this.qos.reliability === "reliable";
    const congestion = reliable && this.qos.history === "keep_all" ? "block" : "drop";
    const { priority, express } = options;
    const encoding = type.hash === CHANNEL_HASH ? CHANNEL_ENCODING : undefined;
    this.#zenohPublishers = this.keys.map((key) =>
      this.scope.own(
        context.transport.declareOutlet(key, { reliable, congestion, priority, express, encoding }),
      ),
    );
    const publisherId = randomZenohId();
    this.#stampId = fromHex(publisherId).reverse();
    if (this.qos.durability === "transient_local") {
      this.#history = new HistoryCache(context, this.qos);
      for (const key of this.keys) this.#history.serve(this.scope, key, publisherId);
    }
    this.#deadline = watchDeadline(node, this.name, this.qos.deadlineMs, options);
    if (this.#deadline) this.scope.own(this.#deadline);
    this.announce(options.onMatched);
  }

  /** The number of messages that were not sent, because there was no router or the send queue was full. */
  get droppedCount(): number {
    return this.#droppedCount;
  }

  /** The number of subscriptions that match this publisher's topic and type. */
  getSubscriptionCount(): number {
    return this.peerCount;
  }

  /** Waits, by default without a limit, until `count` subscriptions (default 1) match. */
  waitForSubscriptions(options: WaitOptions & { readonly count?: number } = {}): Promise<void> {
    return this.waitForPeers(options.count ?? 1, options);
  }

  /**
   * Sends a message without waiting. Returns false if it was dropped. A dropped message is not sent later, though a
   * transient-local publisher keeps it as history. Throws if the message does not fit its type.
   */
  publish(message: Input): boolean {
    const payload = this.type.encode(message);
    // A generic publisher's `encode` returns the caller's own buffer, which the caller may reuse.
    this.#encoded = payload === message ? undefined : payload;
    return this.publishSerialized(payload);
  }

  /** Like `publish`, for CDR bytes that include their header. They are not checked against the type. */
  publishSerialized(payload: Uint8Array): boolean {
    const isOwned = payload === this.#encoded;
    this.#encoded = undefined;
    if (this.destroyed) return false;
    const { time, transport } = this.node.context;
    const attachment = encodeAttachment({
      sequenceNumber: this.#sequenceNumber + 1n,
      sourceTimestamp: time.systemNs(),
      gid: this.gidBytes,
    });
    checkSize({ payload, attachment });
    this.#sequenceNumber++;
    const stampTime = transport.stampTime();
    // Timestamps must strictly increase, even for two messages in the same instant.
    this.#stampTime = stampTime > this.#stampTime ? stampTime : this.#stampTime + 1n;
    const sample = { payload, attachment, isOwned, stamp: { id: this.#stampId, time: this.#stampTime } };
    this.#history?.add(sample);
    this.#deadline?.noteMessage();
    let sent = true;
    for (const publisher of this.#zenohPublishers) {
      if (!publisher.put(sample)) sent = false;
    }
    if (!sent) this.#droppedCount++;
    return sent;
  }
}

/** Publishes CDR bytes of a type that is known only by name and hash. */
export type GenericPublisher = Publisher<Uint8Array, Uint8Array>;
