import type { Sample } from "@bogie/transport";
import { RecentMap } from "@bogie/util/recent-map";
import type { NodeBase } from "../base.ts";
import { Endpoint } from "../endpoint.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { TypeIdentity } from "../graph/matching.ts";
import { queueDepth, resolveQos } from "../qos.ts";
import { checkOptionNames } from "../util/options.ts";
import type { WaitOptions } from "../util/wait.ts";
import type { DeadlineMonitor } from "./deadline.ts";
import { Dispatcher } from "./dispatcher.ts";
import { TOPIC_OPTION_NAMES, type TopicOptions, watchDeadline } from "./events.ts";
import { HistoryReader, type Origin } from "./history-reader.ts";
import { iterate } from "./iterate.ts";
import { type MessageInfo, readMessageInfo, type SerializedMessage } from "./message-info.ts";

const MAX_TRACKED_PUBLISHERS = 4096;

export interface MessageLostEvent {
  /** The size of this gap in the publisher's sequence numbers. */
  readonly count: number;
  readonly totalCount: number;
  readonly publisherGid: string;
}

export interface SubscriptionOptions extends TopicOptions {
  /** Called when messages were lost in transit. Messages dropped by the QoS depth count in `droppedCount` instead. */
  readonly onMessageLost?: (event: MessageLostEvent) => unknown;
  /**
   * Lets long numeric arrays be views of the received bytes, which saves a copy. Do not modify them. Default false.
   */
  readonly views?: boolean;
}

const OPTION_NAMES = [...TOPIC_OPTION_NAMES, "onMessageLost", "views"];

/** Handles one message. If it returns a promise, later messages wait for it in a queue of the QoS depth. */
export type SubscriptionCallback<T> = (message: T, info: MessageInfo) => unknown;

export interface Received<T> {
  readonly message: T;
  readonly info: MessageInfo;
}

export interface Decoder<T> extends TypeIdentity {
  decode(bytes: Uint8Array): T;
  view?(bytes: Uint8Array): T;
}

/**
 * Receives the messages of one topic. Made by `Node.createSubscription`. Without a callback, it is async iterable.
 */
export class Subscription<T> extends Endpoint<Decoder<T>> implements AsyncIterable<T> {
  readonly #dispatcher: Dispatcher<SerializedMessage>;
  readonly #deadline: DeadlineMonitor | undefined;
  readonly #onMessageLost: SubscriptionOptions["onMessageLost"];
  readonly #lastSequenceNumbers = new RecentMap<string, bigint>(MAX_TRACKED_PUBLISHERS);
  /** History can repeat live messages, and a publisher that also serves Humble sends each message on two keys. */
  readonly #expectsDuplicates: boolean;
  readonly #usesViews: boolean;
  #lostCount = 0;
  #invalidCount = 0;

  constructor(
    node: NodeBase,
    type: Decoder<T>,
    topic: string,
    callback: SubscriptionCallback<T> | undefined,
    options: SubscriptionOptions,
  ) {
    checkOptionNames("a subscription", options, OPTION_NAMES);
    super(node, "subscription", type, topic, resolveQos(options));
    const { context, reporter } = node;
    this.#onMessageLost = options.onMessageLost;
    this.#usesViews = options.views === true;
    this.#dispatcher = new Dispatcher(context, queueDepth(this.qos));
    this.scope.onClose(() => this.#dispatcher.setConsumer(undefined));
    this.#deadline = watchDeadline(node, this.name, this.qos.deadlineMs, options);
    if (this.#deadline) this.scope.own(this.#deadline);
    if (callback) {
      const what = `the callback for ${this.name}`;
      this.#dispatcher.setConsumer((serialized) => {
        const received = this.#decode(serialized);
        if (!received) return undefined;
        return reporter.guard(what, () => callback(received.message, received.info));
      });
    }

    const history =
      this.qos.durability === "transient_local"
        ? new HistoryReader(context, this.scope, queueDepth(this.qos), {
            read: (sample) => this.#read(sample),
            deliver: (serialized, origin) => this.#enqueue(serialized, origin),
          })
        : undefined;
    this.#expectsDuplicates = history !== undefined || this.keys.length > 1;
    for (const key of this.keys) {
      this.scope.own(
        context.transport.subscribe(key, (sample) => {
          const serialized = this.#read(sample);
          if (!serialized) return;
          if (history) history.accept(serialized, "live");
          else this.#enqueue(serialized, "live");
        }),
      );
      history?.follow(key);
    }
    this.announce(options.onMatched);
  }

  /** The number of messages that arrived, but were dropped by the QoS depth or outlived their lifespan. */
  get droppedCount(): number {
    return this.#dispatcher.droppedCount;
  }

  /** The number of messages that are waiting for the callback or the loop. */
  get queuedCount(): number {
    return this.#dispatcher.queuedCount;
  }

  /** The number of messages that never arrived, counted from the gaps in their publishers' sequence numbers. */
  get lostCount(): number {
    return this.#lostCount;
  }

  /** The number of messages that could not be decoded. */
  get invalidCount(): number {
    return this.#invalidCount;
  }

  /** The number of publishers that match this subscription's topic and type. */
  getPublisherCount(): number {
    return this.peerCount;
  }

  /** Waits, by default without a limit, until `count` publishers (default 1) match. */
  waitForPublishers(options: WaitOptions & { readonly count?: number } = {}): Promise<void> {
    return this.waitForPeers(options.count ?? 1, options);
  }

  /** Ends when the subscription is destroyed. Leaving the loop keeps the subscription, for another loop. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.#iterate(({ message }) => message);
  }

  /** Iterates over the messages together with their senders and times. */
  withInfo(): AsyncIterableIterator<Received<T>> {
    return this.#iterate((received) => received);
  }

  #iterate<Value>(pick: (received: Received<T>) => Value): AsyncIterableIterator<Value> {
    if (this.#dispatcher.hasConsumer) {
      throw new InvalidArgumentError(
        `the subscription to ${this.name} already has a callback or a loop reading it`,
      );
    }
    return iterate(this.#dispatcher, this.scope, (serialized) => {
      const received = this.#decode(serialized);
      return received && { value: pick(received) };
    });
  }

  #read({ payload, attachment }: Sample): SerializedMessage | undefined {
    try {
      return { payload, info: readMessageInfo(attachment, this.node.context.time.systemNs()) };
    } catch (error) {
      return this.#reportInvalid(error);
    }
  }

  #decode({ payload, info }: SerializedMessage): Received<T> | undefined {
    try {
      const { type } = this;
      return { message: this.#usesViews && type.view ? type.view(payload) : type.decode(payload), info };
    } catch (error) {
      return this.#reportInvalid(error);
    }
  }

  #reportInvalid(error: unknown): undefined {
    this.#invalidCount++;
    this.node.reporter.report("error", `dropped a bad message on ${this.name}`, error);
    return undefined;
  }

  #enqueue(serialized: SerializedMessage, origin: Origin): void {
    const { publisherGid, sequenceNumber, sourceTimestamp } = serialized.info;
    const last = this.#lastSequenceNumbers.get(publisherGid);
    if (last !== undefined && sequenceNumber <= last && this.#expectsDuplicates) return;
    this.#lastSequenceNumbers.set(publisherGid, sequenceNumber);
    this.#deadline?.noteMessage();
    const arrivedMs = this.node.context.time.nowMs();
    this.#dispatcher.add({
      item: serialized,
      bytes: serialized.payload.length,
      sender: publisherGid,
      sentMs: Number(sourceTimestamp) / 1e6,
      arrivedMs,
      expiresAtMs: arrivedMs + this.#remainingLifeMs(serialized.info, origin),
    });
    if (last !== undefined && sequenceNumber > last + 1n)
      this.#noteLoss(publisherGid, Number(sequenceNumber - last - 1n));
  }

  /**
   * How much longer a message may wait in the queue. Its age compares two machines' clocks, and an offset between
   * them could expire every message. So age counts only for history, or if this subscription set a lifespan.
   */
  #remainingLifeMs(
    { publisherGid, sourceTimestamp, receivedTimestamp }: MessageInfo,
    origin: Origin,
  ): number {
    const ownMs = this.qos.lifespanMs;
    const offeredMs = this.graph.findEndpoint(publisherGid)?.qos.lifespanMs ?? ownMs;
    const countsAge = origin === "history" || Number.isFinite(ownMs);
    const ageMs = countsAge ? Math.max(0, Number(receivedTimestamp - sourceTimestamp) / 1e6) : 0;
    return Math.min(ownMs, offeredMs) - ageMs;
  }

  #noteLoss(publisherGid: string, count: number): void {
    this.#lostCount += count;
    const event = { count, totalCount: this.#lostCount, publisherGid };
    void this.node.reporter.guard(`onMessageLost of ${this.name}`, () => this.#onMessageLost?.(event));
  }
}

/** Receives CDR bytes of a type that is known only by name and hash. */
export type GenericSubscription = Subscription<Uint8Array>;
