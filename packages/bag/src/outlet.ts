import { type Handle, type Node, QoS, type QosProfile } from "@bogie/core";
import { CHANNEL_HASH, HUMBLE_HASH } from "@bogie/wire";
import { isLatched, latchedDepth, type TopicDescription, typeOfTopic } from "./topic.ts";

interface RawPublisher {
  publishSerialized(payload: Uint8Array): boolean;
  destroy(): void;
}

/** What was recorded if all publishers agreed, else the default. One publisher stands for all the latched ones. */
function offeredQos(topic: TopicDescription): QosProfile {
  const gist = (qos: QosProfile): string => JSON.stringify({ ...qos, depth: 0, history: "" });
  const [first = QoS.default] = topic.qos;
  const agreed = topic.qos.every((qos) => gist(qos) === gist(first)) ? first : QoS.default;
  return isLatched(topic) ? { ...agreed, durability: "transient_local", depth: latchedDepth(topic) } : agreed;
}

/** Publishes one topic's recorded bytes. */
export class Outlet {
  /** By type hash. */
  readonly #publishers = new Map<string, RawPublisher>();
  readonly #watch: Handle | undefined;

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
    // The hash is part of the key, and the bag cannot tell it. So each subscriber's own is used as well.
    const resolved = node.resolveTopicName(name);
    const follow = (): void => {
      for (const { typeName, typeHash } of node.graph.getEndpoints({ kind: "subscription", name: resolved }))
        if (typeName === topic.typeName && /^RIHS01_[\da-f]{64}$/.test(typeHash)) open(typeHash);
    };
    follow();
    this.#watch = node.graph.onChange(follow, { name: resolved });
  }

  /** False if it was dropped. */
  publish(data: Uint8Array): boolean {
    let isSent = true;
    for (const publisher of this.#publishers.values()) isSent = publisher.publishSerialized(data) && isSent;
    return isSent;
  }

  close(): void {
    this.#watch?.close();
    for (const publisher of this.#publishers.values()) publisher.destroy();
  }
}
