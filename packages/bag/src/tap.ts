import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { EndpointInfo, GenericSubscription, Graph, Handle, MessageInfo, Node } from "@bogie/core";
import { CHANNEL_HASH } from "@bogie/wire";
import { formatDefinitions } from "./definitions.ts";
import { messageOf } from "./errors.ts";
import { type BagMessage, bundledType, type TopicDescription } from "./topic.ts";

/** Messages wait this long for a definition that a peer was asked for, and are then passed on without it. */
const DEFINITION_WAIT_MS = 750;
const MAX_TOPICS = 10_000;
const DRAIN_MS = 3000;

export interface TapListener {
  wants(name: string): boolean;
  /** Before the topic's first message, and again with a new object if its definition comes late. */
  onTopic(topic: TopicDescription): void;
  onMessage(message: BagMessage<TopicDescription>): void;
  /** After messages that had waited for their definition. */
  onBacklog?(): void;
}

/** Follows one topic of one type. */
class Feed {
  readonly subscription: GenericSubscription;
  /** When the latest message arrived. */
  receivedAt = 0n;
  readonly #listener: TapListener;
  readonly #bare: TopicDescription;
  #topic: TopicDescription | undefined;
  #held: Omit<BagMessage, "topic">[] = [];
  #patience: NodeJS.Timeout | undefined;

  constructor(node: Node, graph: Graph, publisher: EndpointInfo, listener: TapListener) {
    const { name, typeName, typeHash } = publisher;
    const isChannel = typeHash === CHANNEL_HASH;
    const qos = graph
      .getEndpoints({ name, kind: "publisher" })
      .filter((other) => other.typeHash === typeHash)
      .map((other) => other.qos);
    const hash = typeHash.startsWith("RIHS01_") ? typeHash : "";
    this.#bare = { name, typeName, typeHash: hash, format: isChannel ? "cbor" : "cdr", qos };
    this.#listener = listener;
    const isSimulated = node.getParameter("use_sim_time").value === true;
    const receive = (data: Uint8Array, info: MessageInfo): void => {
      // With the Humble option, a subscription also hears the publishers that another feed follows.
      if ((graph.findEndpoint(info.publisherGid)?.typeHash ?? typeHash) !== typeHash) return;
      this.receivedAt = info.receivedTimestamp;
      const logTime = isSimulated ? node.now().nanoseconds : info.receivedTimestamp;
      const publishTime = info.sourceTimestamp;
      if (this.#topic) listener.onMessage({ topic: this.#topic, logTime, publishTime, data });
      else {
        this.#held.push({ logTime, publishTime, data });
        this.#patience ??= setTimeout(() => this.settle(), DEFINITION_WAIT_MS);
      }
    };
    // Over Zenoh a latched subscription hears volatile publishers too, so one latched publisher is reason enough.
    this.subscription = node.createGenericSubscription({ name: typeName, hash: typeHash }, name, receive, {
      history: "keep_all",
      reliability: qos.every(({ reliability }) => reliability === "reliable") ? "reliable" : "best_effort",
      durability: qos.some(({ durability }) => durability === "transient_local")
        ? "transient_local"
        : "volatile",
    });
    const type = isChannel ? undefined : bundledType(typeName, typeHash);
    if (type || isChannel) this.settle(type && formatDefinitions(type.description));
    else void this.#learn(node, publisher);
  }

  /** Stops waiting for the definition, which is `text` if it is known. */
  settle(text?: string): void {
    if (this.#topic && text === undefined) return;
    clearTimeout(this.#patience);
    const topic =
      text === undefined ? this.#bare : { ...this.#bare, definition: { encoding: "ros2msg", text } };
    this.#topic = topic;
    this.#listener.onTopic(topic);
    const held = this.#held.splice(0);
    for (const message of held) this.#listener.onMessage({ ...message, topic });
    if (held.length > 0) this.#listener.onBacklog?.();
  }

  async #learn(node: Node, publisher: EndpointInfo): Promise<void> {
    const type = await node.learnEndpointType(publisher).catch((error) => {
      if (!this.subscription.destroyed)
        node.logger.warn(`${publisher.name} is recorded without its definition: ${messageOf(error)}`);
    });
    if (!this.subscription.destroyed) this.settle(type ? formatDefinitions(type.description) : undefined);
  }
}

/** Subscribes to each wanted topic and channel as its first publisher appears, whatever its type. */
export class Tap {
  readonly #node: Node;
  readonly #listener: TapListener;
  /** Undefined for one that could not be subscribed to. */
  readonly #feeds = new Map<string, Feed | undefined>();
  readonly #watches: Handle[] = [];
  #isClosed = false;

  constructor(node: Node, listener: TapListener) {
    this.#node = node;
    this.#listener = listener;
    for (const graph of [node.graph, node.graph.channels]) {
      for (const endpoint of graph.getEndpoints()) this.#consider(graph, endpoint);
      this.#watches.push(
        graph.onChange(async ({ change, endpoint }) => {
          // A moment later, by when the topic's other publishers that came in the same batch are known.
          await nextTurn();
          if (change === "added" && endpoint) this.#consider(graph, endpoint);
        }),
      );
    }
  }

  get subscriptions(): GenericSubscription[] {
    return this.#openFeeds().map(({ subscription }) => subscription);
  }

  /** First passes on what has already reached the router, for `patienceMs` at most. False if that was too short. */
  async close(patienceMs: number = DRAIN_MS): Promise<boolean> {
    this.#isClosed = true;
    for (const watch of this.#watches) watch.close();
    const feeds = this.#openFeeds();
    let timer: NodeJS.Timeout | undefined;
    const deadline = performance.now() + patienceMs;
    // The answer queues behind the messages that the router still has for us.
    const isLate = await Promise.race([
      this.#node.flush().then(() => false),
      new Promise<boolean>((resolve) => (timer = setTimeout(resolve, patienceMs, true))),
    ]);
    clearTimeout(timer);
    const cutOff = this.#node.systemClock.now().nanoseconds;
    const isBehind = (): boolean =>
      feeds.some(({ subscription, receivedAt }) => subscription.queuedCount > 0 && receivedAt <= cutOff);
    while (isBehind() && performance.now() < deadline) await sleep(1);
    const isWhole = !isLate && !isBehind();
    for (const feed of feeds) {
      feed.subscription.destroy();
      feed.settle();
    }
    return isWhole;
  }

  #openFeeds(): Feed[] {
    return [...this.#feeds.values()].filter((feed) => feed !== undefined);
  }

  #consider(graph: Graph, endpoint: EndpointInfo): void {
    const { kind, name, typeName, typeHash } = endpoint;
    // A channel's records travel under its name alone.
    const key = [name, typeHash, typeHash === CHANNEL_HASH ? "" : typeName].join(" ");
    if (this.#isClosed || this.#node.destroyed || kind !== "publisher") return;
    if (this.#feeds.has(key) || !this.#listener.wants(name)) return;
    try {
      if (this.#feeds.size >= MAX_TOPICS) throw new Error(`${MAX_TOPICS} topics are the limit`);
      this.#feeds.set(key, undefined);
      this.#feeds.set(key, new Feed(this.#node, graph, endpoint, this.#listener));
    } catch (error) {
      this.#node.logger.warn(`${name} is not recorded: ${messageOf(error)}`);
    }
  }
}
