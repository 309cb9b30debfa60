import { type Handle, type Node, QoS, type QosProfile } from "@bogie/core";
import { CHANNEL_HASH, HUMBLE_HASH } from "@bogie/wire";
import { isLatched, latchedDepth, type TopicDescription, typeOfTopic } from "./topic.ts";

interface RawPublisher {
  publishSerialized(payload: Uint8Array): boolean;
  destroy(): void;
}

/**
 * The QoS to play a topic with. It is the first recorded publisher's if the others differ from it only in history and
 * depth, and otherwise the default. A latched topic gets the sum of the latched publishers' depths, because the player
 * replaces them all.
 */
function offeredQos(topic: TopicDescription): QosProfile {
  const withoutHistory = (qos: QosProfile): string => JSON.stringify({ ...qos, depth: 0, history: "" });
  const [first = QoS.default] = topic.qos;
  const allAgree = topic.qos.every((qos) => withoutHistory(qos) === withoutHistory(first));
  const base = allAgree ? first : QoS.default;
  return isLatched(topic) ? { ...base, durability: "transient_local", depth: latchedDepth(topic) } : base;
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
      // Prefer a typed publisher: the node can then give the type's description to subscribers that ask for it.
      const publisher =
        type?.hash === hash
          ? node.createPublisher(type, name, qos)
          : node.createGenericPublisher({ name: topic.typeName, hash }, name, qos);
      this.#publishers.set(hash, publisher);
    };
    // `typeHash` is empty if the bag stores none.
    const knownHash = topic.format === "cbor" ? CHANNEL_HASH : topic.typeHash || type?.hash;
    if (knownHash) {
      open(knownHash);
      return;
    }
    // The type hash is part of the Zenoh key, but it is unknown. So publish under the placeholder that ROS 2 Humble
    // uses for a hash, and also under the hash of each subscriber.
    open(HUMBLE_HASH);
    const resolved = node.resolveTopicName(name);
    const matchSubscribers = (): void => {
      for (const { typeName, typeHash } of node.graph.getEndpoints({ kind: "subscription", name: resolved }))
        if (typeName === topic.typeName && /^RIHS01_[\da-f]{64}$/.test(typeHash)) open(typeHash);
    };
    matchSubscribers();
    this.#graphWatch = node.graph.onChange(matchSubscribers, { name: resolved });
  }

  /** Publishes under every type hash in use. Returns false if any of those publishers dropped the message. */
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
