import type { EndpointInfo, GenericSubscription, Node } from "@bogie/core";

/** Measuring a topic brings all of it across the radio. These are measured only while they are inspected. */
const BULKY = /\/(Image|CompressedImage|PointCloud2?|OccupancyGrid|DisparityImage|MarkerArray)$/;
const MAX_TOPICS = 200;
const WINDOW_MS = 3000;
const MAX_ARRIVALS = 1000;

/** Messages a second, over the last few seconds. */
export class Meter {
  readonly #startedAt = performance.now();
  #arrivals: number[] = [];

  readonly count = (): void => {
    if (this.#arrivals.push(performance.now()) > 2 * MAX_ARRIVALS)
      this.#arrivals = this.#arrivals.slice(MAX_ARRIVALS);
  };

  /** Undefined until it has listened long enough to say. */
  get hertz(): number | undefined {
    const now = performance.now();
    const recent = this.#arrivals.filter((at) => now - at < WINDOW_MS);
    const [first = now, last = now] = [recent[0], recent.at(-1)];
    if (recent.length < 2 || last === first)
      return now - this.#startedAt < WINDOW_MS ? undefined : (1000 * recent.length) / WINDOW_MS;
    // A stream that has stopped slows down, and does not keep its last rate.
    const gapMs = (last - first) / (recent.length - 1);
    return (1000 * (recent.length - 1)) / (Math.max(last, now - gapMs) - first);
  }
}

/** The rates of a changing set of topics. */
export class Rates {
  readonly #node: Node;
  readonly #meters = new Map<string, { readonly meter: Meter; readonly subscription: GenericSubscription }>();

  constructor(node: Node) {
    this.#node = node;
  }

  of(name: string): number | undefined {
    return this.#meters.get(name)?.meter.hertz;
  }

  measure(publishers: readonly EndpointInfo[]): void {
    const wanted = publishers.filter(({ typeName }) => !BULKY.test(typeName)).slice(0, MAX_TOPICS);
    for (const [name, { subscription }] of this.#meters) {
      if (wanted.some((topic) => topic.name === name && topic.typeHash === subscription.type.hash)) continue;
      subscription.destroy();
      this.#meters.delete(name);
    }
    for (const { name, typeName, typeHash } of wanted) {
      if (this.#meters.has(name)) continue;
      const meter = new Meter();
      const subscription = this.#node.createGenericSubscription(
        { name: typeName, hash: typeHash },
        name,
        meter.count,
        MAX_ARRIVALS,
      );
      this.#meters.set(name, { meter, subscription });
    }
  }

  destroy(): void {
    this.measure([]);
  }
}
