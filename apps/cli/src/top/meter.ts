import {
  type EndpointInfo,
  type GenericSubscription,
  InvalidNameError,
  type Node,
  QoS,
  TransportError,
} from "@bogie/core";
import { typesOf } from "../support/graph/listing.ts";
import { ofKind, topicEndpoints } from "../support/graph/names.ts";

export interface Row {
  readonly name: string;
  readonly types: readonly string[];
  readonly publisherCount: number;
  readonly subscriptionCount: number;
  /** Messages a second. */
  readonly rate: number;
  readonly bytesPerSecond: number;
  /** Since the start: gaps in the publishers' sequence numbers, and what this process could not keep up with. */
  readonly drops: number;
}

/** A topic counts as silent once this many messages are overdue at its last rate. */
const MAX_OVERDUE_MESSAGES = 2;

/** Counts the traffic of one topic or channel. */
class TrafficCounter {
  /** By type hash. A topic's publishers may have different types, and each type needs its own subscription. */
  readonly subscriptions: Map<string, GenericSubscription> = new Map();
  #messages = 0;
  #bytes = 0;
  /** When the last message before the counted ones arrived. */
  #sinceMs: number | undefined;
  #lastMs = 0;
  #latest = { rate: 0, bytesPerSecond: 0 };

  count(bytes: number, arrivedMs: number): void {
    this.#lastMs = arrivedMs;
    if (this.#sinceMs === undefined) {
      this.#sinceMs = arrivedMs;
      return;
    }
    this.#messages++;
    this.#bytes += bytes;
  }

  /** Measured between arrivals, so that a topic slower than the interval does not flicker between 0 and 1. */
  read(nowMs: number): Pick<Row, "rate" | "bytesPerSecond"> {
    const seconds = (this.#lastMs - (this.#sinceMs ?? this.#lastMs)) / 1000;
    const overdueMessages = ((nowMs - this.#lastMs) / 1000) * this.#latest.rate;
    if (this.#messages > 0 && seconds > 0) {
      this.#latest = { rate: this.#messages / seconds, bytesPerSecond: this.#bytes / seconds };
      this.#messages = 0;
      this.#bytes = 0;
      this.#sinceMs = this.#lastMs;
    } else if (overdueMessages > MAX_OVERDUE_MESSAGES) {
      this.#latest = { rate: 0, bytesPerSecond: 0 };
      this.#sinceMs = undefined;
    }
    return this.#latest;
  }
}

/** Listens to every chosen topic and channel that has a publisher, without needing its type. */
export class Meter {
  readonly #node: Node;
  readonly #isChosen: (name: string) => boolean;
  readonly #counters = new Map<string, TrafficCounter>();

  constructor(node: Node, isChosen: (name: string) => boolean) {
    this.#node = node;
    this.#isChosen = isChosen;
  }

  /** The figures since the last call. It also starts listening to what is new, and stops for what has gone. */
  read(): Row[] {
    const node = this.#node;
    const names = new Set(
      ofKind(topicEndpoints(node.graph), "publisher")
        .map(({ name }) => name)
        .filter(this.#isChosen),
    );
    for (const [name, { subscriptions }] of this.#counters) {
      if (names.has(name)) continue;
      for (const subscription of subscriptions.values()) subscription.destroy();
      this.#counters.delete(name);
    }
    return Array.from(names, (name) => {
      const endpoints = topicEndpoints(node.graph, name).filter(
        (each) => each.node.fullName !== node.fullName,
      );
      const publishers = ofKind(endpoints, "publisher");
      const counter = this.#counters.get(name) ?? new TrafficCounter();
      this.#counters.set(name, counter);
      for (const publisher of publishers) this.#listen(counter, publisher);
      return {
        name,
        types: typesOf(publishers),
        publisherCount: publishers.length,
        subscriptionCount: endpoints.length - publishers.length,
        ...counter.read(performance.now()),
        drops: [...counter.subscriptions.values()].reduce(
          (sum, each) => sum + each.lostCount + each.droppedCount,
          0,
        ),
      };
    });
  }

  #listen(counter: TrafficCounter, { name, typeName, typeHash }: EndpointInfo): void {
    if (counter.subscriptions.has(typeHash)) return;
    const count = ({ length }: Uint8Array): void => counter.count(length, performance.now());
    const qos = { ...QoS.sensorData, history: "keep_all" } as const;
    try {
      counter.subscriptions.set(
        typeHash,
        this.#node.createGenericSubscription({ name: typeName, hash: typeHash }, name, count, qos),
      );
    } catch (error) {
      // A peer can announce a name that ROS does not allow. It is listed, but not measured.
      if (!(error instanceof InvalidNameError || error instanceof TransportError)) throw error;
    }
  }
}
