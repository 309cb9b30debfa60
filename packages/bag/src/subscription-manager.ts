// The subscriptions of the recorder and of the black box.

import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { EndpointInfo, GenericSubscription, Graph, Handle, MessageInfo, Node } from "@bogie/core";
import { messageOf } from "@bogie/util/errors";
import { CHANNEL_HASH } from "@bogie/wire";
import { formatDefinitions } from "./definitions.ts";
import { type BagMessage, bundledType, type TopicDescription } from "./topic.ts";

/** Messages wait this long for a definition that a peer was asked for, and are then passed on without it. */
const DEFINITION_WAIT_MS = 750;
const MAX_TOPICS = 10_000;
const DEFAULT_DRAIN_TIMEOUT_MS = 3000;

export interface TopicListener {
  wants(name: string): boolean;
  /** Called before the topic's first message. Called again, with a new object, if its definition comes late. */
  onTopic(topic: TopicDescription): void;
  onMessage(message: BagMessage<TopicDescription>): void;
  /** Called after the delivery of messages that were held while their definition was awaited. */
  onBacklog?(): void;
}

/** Subscribes to one topic of one type, and holds its messages until the type's definition is known. */
class TopicSubscription {
  readonly subscription: GenericSubscription;
  /** When the latest message arrived. */
  receivedAt = 0n;
  readonly #listener: TopicListener;
  readonly #withoutDefinition: TopicDescription;
  #topic: TopicDescription | undefined;
  #held: Omit<BagMessage, "topic">[] = [];
  #definitionTimer: NodeJS.Timeout | undefined;

  constructor(node: Node, graph: Graph, publisher: EndpointInfo, listener: TopicListener) {
    const { name, typeName, typeHash } = publisher;
    const isChannel = typeHash === CHANNEL_HASH;
    const qos = graph
      .getEndpoints({ name, kind: "publisher" })
      .filter((other) => other.typeHash === typeHash)
      .map((other) => other.qos);
    const hash = typeHash.startsWith("RIHS01_") ? typeHash : "";
    this.#withoutDefinition = { name, typeName, typeHash: hash, format: isChannel ? "cbor" : "cdr", qos };
    this.#listener = listener;
    const isSimulated = node.getParameter("use_sim_time").value === true;
    const receive = (data: Uint8Array, info: MessageInfo): void => {
      // With the Humble option, this also receives from publishers with another hash. Those have their own
      // subscription.
      if ((graph.findEndpoint(info.publisherGid)?.typeHash ?? typeHash) !== typeHash) return;
      this.receivedAt = info.receivedTimestamp;
      const logTime = isSimulated ? node.now().nanoseconds : info.receivedTimestamp;
      const publishTime = info.sourceTimestamp;
      if (this.#topic) listener.onMessage({ topic: this.#topic, logTime, publishTime, data });
      else {
        this.#held.push({ logTime, publishTime, data });
        this.#definitionTimer ??= setTimeout(() => this.finishWaiting(), DEFINITION_WAIT_MS);
      }
    };
    // Over Zenoh a transient-local subscription also receives from volatile publishers. So use transient-local if
    // any publisher does.
    this.subscription = node.createGenericSubscription({ name: typeName, hash: typeHash }, name, receive, {
      history: "keep_all",
      reliability: qos.every(({ reliability }) => reliability === "reliable") ? "reliable" : "best_effort",
      durability: qos.some(({ durability }) => durability === "transient_local")
        ? "transient_local"
        : "volatile",
    });
    const type = isChannel ? undefined : bundledType(typeName, typeHash);
    if (type || isChannel) this.finishWaiting(type && formatDefinitions(type.description));
    else void this.#requestDefinition(node, publisher);
  }

  /** Stops waiting for the definition, which is `text` if it is known. */
  finishWaiting(text?: string): void {
    if (this.#topic && text === undefined) return;
    clearTimeout(this.#definitionTimer);
    const topic =
      text === undefined
        ? this.#withoutDefinition
        : { ...this.#withoutDefinition, definition: { encoding: "ros2msg", text } };
    this.#topic = topic;
    this.#listener.onTopic(topic);
    const held = this.#held.splice(0);
    for (const message of held) this.#listener.onMessage({ ...message, topic });
    if (held.length > 0) this.#listener.onBacklog?.();
  }

  async #requestDefinition(node: Node, publisher: EndpointInfo): Promise<void> {
    const type = await node.learnEndpointType(publisher).catch((error) => {
      if (!this.subscription.destroyed)
        node.logger.warn(`${publisher.name} is recorded without its definition: ${messageOf(error)}`);
    });
    if (!this.subscription.destroyed)
      this.finishWaiting(type ? formatDefinitions(type.description) : undefined);
  }
}

/** Subscribes to each wanted topic and channel as its first publisher appears, whatever its type. */
export class SubscriptionManager {
  readonly #node: Node;
  readonly #listener: TopicListener;
  /** By name and type. The value is undefined if subscribing failed, so that it is not tried again. */
  readonly #topics = new Map<string, TopicSubscription | undefined>();
  readonly #graphWatches: Handle[] = [];
  #isClosed = false;

  constructor(node: Node, listener: TopicListener) {
    this.#node = node;
    this.#listener = listener;
    for (const graph of [node.graph, node.graph.channels]) {
      for (const endpoint of graph.getEndpoints()) this.#subscribeIfWanted(graph, endpoint);
      this.#graphWatches.push(
        graph.onChange(async ({ change, endpoint }) => {
          // Wait one turn of the event loop, so that the QoS of publishers announced in the same batch is known too.
          await nextTurn();
          if (change === "added" && endpoint) this.#subscribeIfWanted(graph, endpoint);
        }),
      );
    }
  }

  get subscriptions(): GenericSubscription[] {
    return this.#subscribedTopics().map(({ subscription }) => subscription);
  }

  /**
   * Delivers the messages that have already reached the router, and then unsubscribes. Returns false if `timeoutMs`
   * ran out first.
   */
  async close(timeoutMs: number = DEFAULT_DRAIN_TIMEOUT_MS): Promise<boolean> {
    this.#isClosed = true;
    for (const watch of this.#graphWatches) watch.close();
    const topics = this.#subscribedTopics();
    let timer: NodeJS.Timeout | undefined;
    const deadline = performance.now() + timeoutMs;
    // The router's reply to a flush queues behind the messages that it still has for this process.
    const isLate = await Promise.race([
      this.#node.flush().then(() => false),
      new Promise<boolean>((resolve) => {
        timer = setTimeout(() => resolve(true), timeoutMs);
      }),
    ]);
    clearTimeout(timer);
    const cutOff = this.#node.systemClock.now().nanoseconds;
    const isBehind = (): boolean =>
      topics.some(({ subscription, receivedAt }) => subscription.queuedCount > 0 && receivedAt <= cutOff);
    while (isBehind() && performance.now() < deadline) await sleep(1);
    const isDrained = !isLate && !isBehind();
    for (const topic of topics) {
      topic.subscription.destroy();
      topic.finishWaiting();
    }
    return isDrained;
  }

  #subscribedTopics(): TopicSubscription[] {
    return [...this.#topics.values()].filter((topic) => topic !== undefined);
  }

  #subscribeIfWanted(graph: Graph, endpoint: EndpointInfo): void {
    const { kind, name, typeName, typeHash } = endpoint;
    // A channel's Zenoh key holds only its name, so one subscription receives all its types.
    const key = [name, typeHash, typeHash === CHANNEL_HASH ? "" : typeName].join(" ");
    if (this.#isClosed || this.#node.destroyed || kind !== "publisher") return;
    if (this.#topics.has(key) || !this.#listener.wants(name)) return;
    try {
      if (this.#topics.size >= MAX_TOPICS) throw new Error(`${MAX_TOPICS} topics are the limit`);
      this.#topics.set(key, undefined);
      this.#topics.set(key, new TopicSubscription(this.#node, graph, endpoint, this.#listener));
    } catch (error) {
      this.#node.logger.warn(`${name} is not recorded: ${messageOf(error)}`);
    }
  }
}
