import { type Handle, type Node, QoS, type QosProfile } from "@bogie/core";
import { CHANNEL_HASH, HUMBLE_HASH } from "@bogie/wire";
import { isLatched, latchedDepth, type TopicDescription, typeOfTopic } from "./topic.ts";

interface RawPublisher {
  publishSerialized(payload: Uint8Array): boolean;
  destroy(): void;
}

/**
 * The recorded QoS if all the publishers agreed on it, and otherwise the default. For a latched topic the depth is
 * the sum of theirs, because one publisher replaces them all.
 */
function offeredQos(topic: TopicDescription): QosProfile {
  const withoutHistory = (qos: QosProfile): string => JSON.stringify({ ...qos, depth: 0, history: "" });
  const [first = QoS.default] = topic.qos;
  const agreed = topic.qos.every((qos) => withoutHistory(qos) === withoutHistory(first))
    ? first
    : QoS.default;
  return isLatched(topic) ? { ...agreed, durability: "transient_local", depth: latchedDepth(topic) } : agreed;
}

/** Publishes one topic's recorded bytes. */
export class PlayerPublisher {
  /** By type hash. */
  readonly #publishers = new Map<string, RawPublisher>();
  readonly #graphWatch: Handle | undefined;

  constructor(node: Node, topic: TopicDescription, name: string) {
    const qos = offeredQos(topic);
    const type = typeOfTopic(topic);
    const open = (hash: string): void => {
      if (this.#publishers.has(hash)) return;
      // With the type itself, the node can describe it to a subscriber that lacks it.
      const publisher =
        type?.hash === hash
          ? node.createPublisher(type, name, qos)
          : node.createGenericPublisher({ name: topic.typeName, hash }, name, qos);
      this.#publishers.set(hash, publisher);
    };
    const hash = topic.format === "cbor" ? CHANNEL_HASH : topic.typeHash || type?.hash;
    open(hash ?? HUMBLE_HASH);
    if (hash) return;
    // The type hash is part of the Zenoh key, and this bag does not store it. So also publish under the hash of each
    // subscriber.
    const resolved = node.resolveTopicName(name);
    const matchSubscribers = (): void => {
      for (const { typeName, typeHash } of node.graph.getEndpoints({ kind: "subscription", name: resolved }))
        if (typeName === topic.typeName && /^RIHS01_[\da-f]{64}$/.test(typeHash)) open(typeHash);
    };
    matchSubscribers();
    this.#graphWatch = node.graph.onChange(matchSubscribers, { name: resolved });
  }

  /** Returns false if the message was dropped. */
  publish(data: Uint8Array): boolean {
    let isSent = true;
    for (const publisher of this.#publishers.values()) {
      if (!publisher.publishSerialized(data)) isSent = false;
    }
    return isSent;
  }

  close(): void {
    this.#graphWatch?.close();
    for (const publisher of this.#publishers.values()) publisher.destroy();
  }
}
