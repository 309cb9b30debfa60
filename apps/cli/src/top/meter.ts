import {
  type EndpointInfo,
  type GenericSubscription,
  InvalidNameError,
  type Node,
  QoS,
  TransportError,
} from "@bogie/core";
import { typesOf } from "../support/listing.ts";
import { ofKind, topicEndpoints } from "../support/names.ts";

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

/** Counts the traffic of one name. A second publisher may have another type, and so another key. */
class Tap {
  readonly subscriptions: Map<string, GenericSubscription> = new Map();
  #count = 0;
  #bytes = 0;
  /** The arrival of the message before those that are counted. */
  #sinceMs: number | undefined;
  #lastMs = 0;
  #held = { rate: 0, bytesPerSecond: 0 };

  note(bytes: number, arrivedMs: number): void {
    this.#lastMs = arrivedMs;
    if (this.#sinceMs === undefined) {
      this.#sinceMs = arrivedMs;
      return;
    }
    this.#count++;
    this.#bytes += bytes;
  }

  /** Measured between arrivals, so that a topic slower than the interval does not flicker between 0 and 1. */
  read(nowMs: number): Pick<Row, "rate" | "bytesPerSecond"> {
    const seconds = (this.#lastMs - (this.#sinceMs ?? this.#lastMs)) / 1000;
    if (this.#count > 0 && seconds > 0) {
      this.#held = { rate: this.#count / seconds, bytesPerSecond: this.#bytes / seconds };
      [this.#count, this.#bytes, this.#sinceMs] = [0, 0, this.#lastMs];
    } else if (((nowMs - this.#lastMs) / 1000) * this.#held.rate > 2) {
      this.#held = { rate: 0, bytesPerSecond: 0 };
      this.#sinceMs = undefined;
    }
    return this.#held;
  }
}

/** Listens to every chosen topic and channel that has a publisher, without needing its type. */
export class Meter {
  readonly #node: Node;
  readonly #isChosen: (name: string) => boolean;
  readonly #taps = new Map<string, Tap>();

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
    for (const [name, { subscriptions }] of this.#taps) {
      if (names.has(name)) continue;
      for (const subscription of subscriptions.values()) subscription.destroy();
      this.#taps.delete(name);
    }
    return Array.from(names, (name) => {
      const endpoints = topicEndpoints(node.graph, name).filter(
        (each) => each.node.fullName !== node.fullName,
      );
      const publishers = ofKind(endpoints, "publisher");
      const tap = this.#taps.get(name) ?? new Tap();
      this.#taps.set(name, tap);
      for (const publisher of publishers) this.#listen(tap, publisher);
      return {
        name,
        types: typesOf(publishers),
        publisherCount: publishers.length,
        subscriptionCount: endpoints.length - publishers.length,
        ...tap.read(performance.now()),
        drops: [...tap.subscriptions.values()].reduce(
          (sum, each) => sum + each.lostCount + each.droppedCount,
          0,
        ),
      };
    });
  }

  #listen(tap: Tap, { name, typeName, typeHash }: EndpointInfo): void {
    if (tap.subscriptions.has(typeHash)) return;
    const note = ({ length }: Uint8Array): void => tap.note(length, performance.now());
    const qos = { ...QoS.sensorData, history: "keep_all" } as const;
    try {
      tap.subscriptions.set(
        typeHash,
        this.#node.createGenericSubscription({ name: typeName, hash: typeHash }, name, note, qos),
      );
    } catch (error) {
      // A peer can announce a name that ROS does not allow. It is listed, but not measured.
      if (!(error instanceof InvalidNameError || error instanceof TransportError)) throw error;
    }
  }
}
