import type { EndpointInfo, GenericSubscription, Node } from "@bogie/core";

/** Measuring a topic pulls all its data across the radio, so these types are measured only in the Inspect tab. */
const LARGE_TYPES = /\/(Image|CompressedImage|PointCloud2?|OccupancyGrid|DisparityImage|MarkerArray)$/;
const MAX_TOPICS = 200;
const WINDOW_MS = 3000;
const MAX_ARRIVALS = 1000;

/** Measures messages per second over the last `WINDOW_MS`. */
export class RateMeter {
  readonly #startedAt = performance.now();
  #arrivalTimes: number[] = [];

  readonly count = (): void => {
    this.#arrivalTimes.push(performance.now());
    // Trim in batches, so that most messages cost no copy.
    if (this.#arrivalTimes.length > 2 * MAX_ARRIVALS)
      this.#arrivalTimes = this.#arrivalTimes.slice(MAX_ARRIVALS);
  };

  /** Undefined until two messages have arrived, or a whole window has passed. */
  get hertz(): number | undefined {
    const now = performance.now();
    const recent = this.#arrivalTimes.filter((at) => now - at < WINDOW_MS);
    const first = recent[0] ?? now;
    const last = recent.at(-1) ?? now;
    if (recent.length < 2 || last === first) {
      const hasFullWindow = now - this.#startedAt >= WINDOW_MS;
      return hasFullWindow ? (1000 * recent.length) / WINDOW_MS : undefined;
    }
    const intervals = recent.length - 1;
    const meanIntervalMs = (last - first) / intervals;
    // Once the next message is overdue, count the wait too, so that the rate of a stopped stream falls.
    const end = Math.max(last, now - meanIntervalMs);
    return (1000 * intervals) / (end - first);
  }
}

/** The rates of a changing set of topics. */
export class TopicRates {
  readonly #node: Node;
  readonly #meters = new Map<
    string,
    { readonly meter: RateMeter; readonly subscription: GenericSubscription }
  >();

  constructor(node: Node) {
    this.#node = node;
  }

  of(name: string): number | undefined {
    return this.#meters.get(name)?.meter.hertz;
  }

  /** Measures the topics of `publishers` from here on, and stops measuring all others. */
  measure(publishers: readonly EndpointInfo[]): void {
    const wanted = publishers.filter(({ typeName }) => !LARGE_TYPES.test(typeName)).slice(0, MAX_TOPICS);
    for (const [name, { subscription }] of this.#meters) {
      if (wanted.some((topic) => topic.name === name && topic.typeHash === subscription.type.hash)) continue;
      subscription.destroy();
      this.#meters.delete(name);
    }
    for (const { name, typeName, typeHash } of wanted) {
      if (this.#meters.has(name)) continue;
      const meter = new RateMeter();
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
