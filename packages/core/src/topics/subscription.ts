import type { Sample } from "@bogie/transport";
import { RecentMap } from "@bogie/util/recent-map";
import type { NodeBase } from "../base.ts";
import { Endpoint } from "../endpoint.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { TypeIdentity } from "../graph/matching.ts";
import { queueDepth, resolveQos } from "../qos.ts";
import { checkOptionNames } from "../util/options.ts";
import type { WaitOptions } from "../util/pending.ts";
import type { Deadline } from "./deadline.ts";
import { Dispatcher } from "./dispatcher.ts";
import { TOPIC_OPTION_NAMES, type TopicOptions, watchDeadline } from "./events.ts";
import { HistoryReader } from "./history-reader.ts";
import { iterate } from "./iterate.ts";
import { type Arrival, type MessageInfo, readMessageInfo } from "./message-info.ts";

const MAX_TRACKED_PUBLISHERS = 4096;

export interface MessageLostEvent {
  /** The size of this gap in the publisher's sequence numbers. */
  readonly count: number;
  readonly totalCount: number;
  readonly publisherGid: string;
}

export interface SubscriptionOptions extends TopicOptions {
  /** Messages were lost on the way here. Those that the depth drops are in `droppedCount` instead. */
  readonly onMessageLost?: (event: MessageLostEvent) => unknown;
  /** Long numeric arrays may be views of the received bytes, which saves a copy. They must not be changed. */
  readonly views?: boolean;
}

const OPTION_NAMES = [...TOPIC_OPTION_NAMES, "onMessageLost", "views"];

/** If it returns a promise, the next message waits for that, in a queue of the QoS depth. */
export type SubscriptionCallback<T> = (message: T, info: MessageInfo) => unknown;

export interface Received<T> {
  readonly message: T;
  readonly info: MessageInfo;
}

export interface Decoder<T> extends TypeIdentity {
  decode(bytes: Uint8Array): T;
  view?(bytes: Uint8Array): T;
}

/** Made without a callback, it is an async iterator. */
export class Subscription<T> extends Endpoint<Decoder<T>> implements AsyncIterable<T> {
  readonly #dispatcher: Dispatcher<Arrival>;
  readonly #deadline: Deadline | undefined;
  readonly #onMessageLost: SubscriptionOptions["onMessageLost"];
  readonly #lastSequenceNumbers = new RecentMap<string, bigint>(MAX_TRACKED_PUBLISHERS);
  /** History repeats live messages, and a publisher that also serves Humble sends everything twice. */
  readonly #expectsRepeats: boolean;
  readonly #takesViews: boolean;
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
    this.#takesViews = options.views === true;
    this.#dispatcher = new Dispatcher(context, queueDepth(this.qos));
    this.scope.onClose(() => this.#dispatcher.setConsumer(undefined));
    this.#deadline = watchDeadline(node, this.name, this.qos.deadlineMs, options);
    if (this.#deadline) this.scope.own(this.#deadline);
    if (callback) {
      const what = `the callback for ${this.name}`;
      this.#dispatcher.setConsumer((arrival) => {
        const received = this.#decode(arrival);
        return received && reporter.guard(what, () => callback(received.message, received.info));
      });
    }

    const history =
      this.qos.durability === "transient_local"
        ? new HistoryReader(context, this.scope, queueDepth(this.qos), {
            read: (sample) => this.#read(sample),
            deliver: (arrival, fromHistory) => this.#admit(arrival, fromHistory),
          })
        : undefined;
    this.#expectsRepeats = history !== undefined || this.keys.length > 1;
    for (const key of this.keys) {
      this.scope.own(
        context.transport.subscribe(key, (sample) => {
          const arrival = this.#read(sample);
          if (arrival && history) history.accept(arrival, false);
          else if (arrival) this.#admit(arrival, false);
        }),
      );
      history?.follow(key);
    }
    this.announce(options.onMatched);
  }

  /** Messages that arrived, but were pushed out by the depth or outlived their lifespan. */
  get droppedCount(): number {
    return this.#dispatcher.droppedCount;
  }

  /** Messages that have arrived, and wait for the callback or the loop. */
  get queuedCount(): number {
    return this.#dispatcher.queuedCount;
  }

  /** Messages that never arrived, by the gaps in their publishers' sequence numbers. */
  get lostCount(): number {
    return this.#lostCount;
  }

  /** Messages that could not be decoded. */
  get invalidCount(): number {
    return this.#invalidCount;
  }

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
    return iterate(this.#dispatcher, this.scope, (arrival) => {
      const received = this.#decode(arrival);
      return received && { value: pick(received) };
    });
  }

  #read({ payload, attachment }: Sample): Arrival | undefined {
    try {
      return { payload, info: readMessageInfo(attachment, this.node.context.time.systemNs()) };
    } catch (error) {
      return this.#refuse(error);
    }
  }

  #decode({ payload, info }: Arrival): Received<T> | undefined {
    try {
      const { type } = this;
      return { message: this.#takesViews && type.view ? type.view(payload) : type.decode(payload), info };
    } catch (error) {
      return this.#refuse(error);
    }
  }

  #refuse(error: unknown): undefined {
    this.#invalidCount++;
    this.node.reporter.report("error", `dropped a bad message on ${this.name}`, error);
    return undefined;
  }

  #admit(arrival: Arrival, fromHistory: boolean): void {
    const { publisherGid, sequenceNumber, sourceTimestamp } = arrival.info;
    const last = this.#lastSequenceNumbers.get(publisherGid);
    if (last !== undefined && sequenceNumber <= last && this.#expectsRepeats) return;
    this.#lastSequenceNumbers.set(publisherGid, sequenceNumber);
    this.#deadline?.noteMessage();
    const arrivedMs = this.node.context.time.nowMs();
    this.#dispatcher.add({
      item: arrival,
      bytes: arrival.payload.length,
      sender: publisherGid,
      sentMs: Number(sourceTimestamp) / 1e6,
      arrivedMs,
      expiresAtMs: arrivedMs + this.#remainingLifeMs(arrival.info, fromHistory),
    });
    if (last !== undefined && sequenceNumber > last + 1n)
      this.#noteLoss(publisherGid, Number(sequenceNumber - last - 1n));
  }

  /** Comparing two machines' clocks must not silence a live topic, unless this subscription asked for it. */
  #remainingLifeMs(
    { publisherGid, sourceTimestamp, receivedTimestamp }: MessageInfo,
    fromHistory: boolean,
  ): number {
    const own = this.qos.lifespanMs;
    const publishers = this.graph.findEndpoint(publisherGid)?.qos.lifespanMs ?? own;
    const ageMs =
      fromHistory || Number.isFinite(own)
        ? Math.max(0, Number(receivedTimestamp - sourceTimestamp) / 1e6)
        : 0;
    return Math.min(own, publishers) - ageMs;
  }

  #noteLoss(publisherGid: string, count: number): void {
    this.#lostCount += count;
    const event = { count, totalCount: this.#lostCount, publisherGid };
    void this.node.reporter.guard(`onMessageLost of ${this.name}`, () => this.#onMessageLost?.(event));
  }
}

/** Receives CDR bytes of a type that is known only by name and hash. */
export type GenericSubscription = Subscription<Uint8Array>;
