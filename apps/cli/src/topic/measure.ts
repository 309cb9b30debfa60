// `topic hz`, `topic delay` and `topic bw`.
import { type MessageInfo, QoS, type QosProfile, type Subscription } from "@bogie/core";
import { type Input, option, positiveCount, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { lookupOf, memberOf } from "../message-yaml/datum.ts";
import { formatBytes } from "../support/format-bytes.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ignoredHiddenFlag, nameOperand } from "../support/graph/listing.ts";
import { awaitEndpoints, JSON_FLAG, suggestName, TOPICS } from "../support/graph/lookup.ts";
import { ofKind } from "../support/graph/names.ts";
import { FOLLOW_FLAGS, follow } from "../support/messages/follow.ts";
import { FILTER_FLAG, readFilter } from "./filter.ts";
import { SlidingWindow, type Statistics } from "./sliding-window.ts";
import type { Source } from "./source.ts";

const REPORT_SECONDS = 1;
// The default sizes of the window, which are `ros2`'s.
const TIMING_WINDOW = 10_000;
const BANDWIDTH_WINDOW = 100;
const MAX_WINDOW = 10_000_000;
/** Keep-all, since a message that this process dropped would lower the measured rate. */
const MEASURING_QOS: QosProfile = { ...QoS.sensorData, history: "keep_all" };

const windowFlag = (defaultSize: number): Input<number | undefined> =>
  option(
    "N",
    (word) => {
      if (positiveCount(word) > MAX_WINDOW) throw new Error(`at most ${MAX_WINDOW}`);
      return positiveCount(word);
    },
    `How many of the last messages count. Default: ${defaultSize}`,
    { short: "w" },
  );

const COMMON = { ...FOLLOW_FLAGS, ...JSON_FLAG, ...ignoredHiddenFlag("topic"), ...GRAPH_FLAGS };

interface Flags {
  readonly name: string;
  readonly timeout: number | undefined;
  readonly "use-sim-time": boolean;
  readonly "wall-time"?: boolean;
}

interface MeasuredTopic {
  /** This works without the type's definition. */
  subscribeToBytes(): Subscription<Uint8Array>;
  source(): Promise<Source>;
  /** In nanoseconds, on the clock that the flags ask for. */
  arrivalOf(info: MessageInfo): bigint;
}

/** Waits for the topic to appear, as these verbs of `ros2` do. */
async function waitForTopic(run: Run, flags: Flags): Promise<MeasuredTopic> {
  const { node } = await joinGraph(run, flags);
  const name = node.resolveTopicName(flags.name);
  let endpoints = await awaitEndpoints(run, node.graph, TOPICS, name);
  if (!endpoints) {
    run.warn(
      `WARNING: topic [${name}] does not appear to be published yet.${suggestName(TOPICS, node.graph, name)}`,
    );
    endpoints = await awaitEndpoints(
      run,
      node.graph,
      TOPICS,
      name,
      flags.timeout ?? Number.POSITIVE_INFINITY,
    );
  }
  const endpoint = endpoints && (ofKind(endpoints, "publisher")[0] ?? endpoints[0]);
  if (!endpoint) throw new ServiceError(`Timed out waiting for ${name}.`);
  const onSimTime = flags["use-sim-time"] && !flags["wall-time"];
  return {
    subscribeToBytes: () =>
      node.createGenericSubscription(
        { name: endpoint.typeName, hash: endpoint.typeHash },
        name,
        MEASURING_QOS,
      ),
    source: async () => (await import("./source.ts")).openSource(run, node, name, endpoint.typeName),
    arrivalOf: (info) => (onSimTime ? node.now().nanoseconds : info.receivedTimestamp),
  };
}

/** Follows the arrival times: gives the seconds since the last one, and says when a report is due. */
class ArrivalTracker {
  readonly #windows: readonly SlidingWindow[];
  #lastNs: bigint | undefined;
  #sinceReport = 0;

  constructor(...windows: SlidingWindow[]) {
    this.#windows = windows;
  }

  /**
   * The seconds since the last arrival. It is undefined, and the windows are cleared, for the first message,
   * after time went back, and while a simulation's clock is still zero.
   */
  gapTo(nowNs: bigint): number | undefined {
    const lastNs = this.#lastNs;
    this.#lastNs = nowNs;
    if (lastNs && nowNs >= lastNs) {
      const gap = Number(nowNs - lastNs) / 1e9;
      this.#sinceReport += gap;
      return gap;
    }
    this.#sinceReport = 0;
    for (const window of this.#windows) window.clear();
    return undefined;
  }

  /** Whether to report now. A true answer starts the next period. */
  isDue(): boolean {
    if (this.#sinceReport < REPORT_SECONDS) return false;
    this.#sinceReport = 0;
    return true;
  }
}

function report(
  run: Run,
  json: boolean,
  what: "rate" | "delay",
  average: number,
  { min, max, deviation, count }: Statistics,
): void {
  const spread = `min: ${min.toFixed(3)}s max: ${max.toFixed(3)}s std dev: ${deviation.toFixed(5)}s window: ${count}`;
  if (json) run.printJson({ [what]: average, min, max, deviation, window: count });
  else run.print(`average ${what}: ${average.toFixed(3)}\n\t${spread}`);
}

export const hz: Verb = defineVerb({
  description:
    "Shows the rate at which a topic's messages arrive, and the gaps between them, about once a second.",
  inputs: {
    name: nameOperand(TOPICS),
    window: windowFlag(TIMING_WINDOW),
    ...FILTER_FLAG,
    "wall-time": toggle("Use the system's clock, also with -s"),
    ...COMMON,
  },
  async run(flags, run) {
    const isWanted = readFilter(flags.filter);
    const topic = await waitForTopic(run, flags);
    const source = flags.filter === undefined ? undefined : await topic.source();
    const gaps = new SlidingWindow(flags.window ?? TIMING_WINDOW);
    const arrivals = new ArrivalTracker(gaps);
    return follow<unknown>(
      run,
      source?.subscribe(MEASURING_QOS) ?? topic.subscribeToBytes(),
      flags,
      ({ message, info }) => {
        const passesFilter = !source || isWanted(source.toDatum(message));
        const gap = passesFilter ? arrivals.gapTo(topic.arrivalOf(info)) : undefined;
        if (gap !== undefined) gaps.add(gap);
        if (!arrivals.isDue()) return false;
        const statistics = gaps.statistics();
        report(run, flags.json, "rate", statistics.mean > 0 ? 1 / statistics.mean : 0, statistics);
        return true;
      },
    );
  },
});

export const delay: Verb = defineVerb({
  description:
    "Shows how long after their header's stamp a topic's messages arrive. That compares two clocks.",
  inputs: { name: nameOperand(TOPICS), window: windowFlag(TIMING_WINDOW), ...COMMON },
  async run(flags, run) {
    const topic = await waitForTopic(run, flags);
    const source = await topic.source();
    const { type } = source;
    const header = type?.description.root.fields.find(({ name, array }) => name === "header" && !array);
    const stamp = type && header && lookupOf(type)(header.type)?.fields.find(({ name }) => name === "stamp");
    if (stamp?.type !== "builtin_interfaces/msg/Time")
      throw new ServiceError(`${source.identity.name} has no header.stamp to measure a delay from.`);
    const delays = new SlidingWindow(flags.window ?? TIMING_WINDOW);
    const arrivals = new ArrivalTracker(delays);
    return follow(run, source.subscribe(MEASURING_QOS), flags, ({ message, info }) => {
      const stampField = (name: string): bigint =>
        BigInt(Number(["header", "stamp", name].reduce(memberOf, message)));
      const nowNs = topic.arrivalOf(info);
      if (arrivals.gapTo(nowNs) !== undefined)
        delays.add(Number(nowNs - stampField("sec") * 1_000_000_000n - stampField("nanosec")) / 1e9);
      if (!arrivals.isDue()) return false;
      const statistics = delays.statistics();
      report(run, flags.json, "delay", statistics.mean, statistics);
      return true;
    });
  },
});

export const bw: Verb = defineVerb({
  description: "Shows how many bytes of a topic's messages arrive in a second.",
  inputs: { name: nameOperand(TOPICS), window: windowFlag(BANDWIDTH_WINDOW), ...COMMON },
  async run(flags, run) {
    const topic = await waitForTopic(run, flags);
    const gaps = new SlidingWindow(flags.window ?? BANDWIDTH_WINDOW);
    const sizes = new SlidingWindow(flags.window ?? BANDWIDTH_WINDOW);
    const arrivals = new ArrivalTracker(gaps, sizes);
    const subscription = topic.subscribeToBytes();
    if (!flags.json) run.print(`Subscribed to [${subscription.name}]`);
    return follow(run, subscription, flags, ({ message, info }) => {
      const gap = arrivals.gapTo(topic.arrivalOf(info));
      if (gap === undefined) return false;
      gaps.add(gap);
      sizes.add(message.length);
      if (!arrivals.isDue()) return false;
      const { sum, count, mean, min, max } = sizes.statistics();
      const bytesPerSecond = sum / gaps.statistics().sum;
      // As in `ros2`, every size is shown in the unit that suits the rate.
      const size = (bytes: number): string => formatBytes(bytes, bytesPerSecond);
      if (flags.json) run.printJson({ bytesPerSecond, mean, min, max, window: count });
      else
        run.print(
          `${size(bytesPerSecond)}/s from ${count} messages\n\tMessage size mean: ${size(mean)} min: ${size(min)} max: ${size(max)}`,
        );
      return true;
    });
  },
});
