import { type MessageInfo, QoS, type QosProfile, type Subscription } from "@bogie/core";
import { type Input, option, positiveCount, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { lookupOf, memberOf } from "../message-yaml/datum.ts";
import { FOLLOW_FLAGS, follow } from "../support/follow.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/join.ts";
import { ignoredHiddenFlag, nameOperand } from "../support/listing.ts";
import { awaitEndpoints, JSON_FLAG, nearestIn, TOPICS } from "../support/lookup.ts";
import { ofKind } from "../support/names.ts";
import { formatBytes } from "../support/units.ts";
import { FILTER_FLAG, readFilter } from "./filter.ts";
import type { Source } from "./source.ts";
import { type Statistics, Window } from "./window.ts";

const REPORT_SECONDS = 1;
const MAX_WINDOW = 10_000_000;
/** A message that this process dropped would count as one that was never sent. */
const MEASURING: QosProfile = { ...QoS.sensorData, history: "keep_all" };

const windowFlag = (fallback: number): Input<number | undefined> =>
  option(
    "N",
    (word) => {
      if (positiveCount(word) > MAX_WINDOW) throw new Error(`at most ${MAX_WINDOW}`);
      return positiveCount(word);
    },
    `How many of the last messages count. Default: ${fallback}`,
    { short: "w" },
  );

const COMMON = { ...FOLLOW_FLAGS, ...JSON_FLAG, ...ignoredHiddenFlag("topic"), ...GRAPH_FLAGS };

interface Flags {
  readonly name: string;
  readonly timeout: number | undefined;
  readonly "use-sim-time": boolean;
  readonly "wall-time"?: boolean;
}

interface Watched {
  /** Needs no type. */
  bytes(): Subscription<Uint8Array>;
  source(): Promise<Source>;
  /** In nanoseconds, on the clock that the flags ask for. */
  arrivalOf(info: MessageInfo): bigint;
}

/** Waits for the topic, as `ros2` does here. */
async function watch(run: Run, flags: Flags): Promise<Watched> {
  const { node } = await joinGraph(run, flags);
  const name = node.resolveTopicName(flags.name);
  let endpoints = await awaitEndpoints(run, node.graph, TOPICS, name);
  if (!endpoints) {
    run.warn(
      `WARNING: topic [${name}] does not appear to be published yet.${nearestIn(TOPICS, node.graph, name)}`,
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
    bytes: () =>
      node.createGenericSubscription({ name: endpoint.typeName, hash: endpoint.typeHash }, name, MEASURING),
    source: async () => (await import("./source.ts")).openSource(run, node, name, endpoint.typeName),
    arrivalOf: (info) => (onSimTime ? node.now().nanoseconds : info.receivedTimestamp),
  };
}

/** Follows the arrival times: gives the seconds since the last one, and says when a report is due. */
class Pace {
  readonly #windows: readonly Window[];
  #lastNs: bigint | undefined;
  #sinceReport = 0;

  constructor(...windows: Window[]) {
    this.#windows = windows;
  }

  /** Undefined for the first message, and after time went back or before a simulation's clock has begun. */
  gapTo(nowNs: bigint): number | undefined {
    const gap = this.#lastNs ? Number(nowNs - this.#lastNs) / 1e9 : -1;
    this.#lastNs = nowNs;
    this.#sinceReport = gap < 0 ? 0 : this.#sinceReport + gap;
    if (gap >= 0) return gap;
    for (const window of this.#windows) window.clear();
    return undefined;
  }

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
): true {
  const spread = `min: ${min.toFixed(3)}s max: ${max.toFixed(3)}s std dev: ${deviation.toFixed(5)}s window: ${count}`;
  if (json) run.printJson({ [what]: average, min, max, deviation, window: count });
  else run.print(`average ${what}: ${average.toFixed(3)}\n\t${spread}`);
  return true;
}

export const hz: Verb = defineVerb({
  description:
    "Shows the rate at which a topic's messages arrive, and the gaps between them, about once a second.",
  inputs: {
    name: nameOperand(TOPICS),
    window: windowFlag(10_000),
    ...FILTER_FLAG,
    "wall-time": toggle("Use the system's clock, also with -s"),
    ...COMMON,
  },
  async run(flags, run) {
    const isWanted = readFilter(flags.filter);
    const watched = await watch(run, flags);
    const source = flags.filter === undefined ? undefined : await watched.source();
    const gaps = new Window(flags.window ?? 10_000);
    const pace = new Pace(gaps);
    return follow<unknown>(
      run,
      source?.subscribe(MEASURING) ?? watched.bytes(),
      flags,
      ({ message, info }) => {
        const gap =
          !source || isWanted(source.toDatum(message)) ? pace.gapTo(watched.arrivalOf(info)) : undefined;
        if (gap !== undefined) gaps.add(gap);
        if (!pace.isDue()) return false;
        const statistics = gaps.statistics();
        return report(run, flags.json, "rate", statistics.mean > 0 ? 1 / statistics.mean : 0, statistics);
      },
    );
  },
});

export const delay: Verb = defineVerb({
  description:
    "Shows how long after their header's stamp a topic's messages arrive. That compares two clocks.",
  inputs: { name: nameOperand(TOPICS), window: windowFlag(10_000), ...COMMON },
  async run(flags, run) {
    const watched = await watch(run, flags);
    const source = await watched.source();
    const { type } = source;
    const header = type?.description.root.fields.find(({ name, array }) => name === "header" && !array);
    const stamp = type && header && lookupOf(type)(header.type)?.fields.find(({ name }) => name === "stamp");
    if (stamp?.type !== "builtin_interfaces/msg/Time")
      throw new ServiceError(`${source.identity.name} has no header.stamp to measure a delay from.`);
    const delays = new Window(flags.window ?? 10_000);
    const pace = new Pace(delays);
    return follow(run, source.subscribe(MEASURING), flags, ({ message, info }) => {
      const part = (name: string): bigint =>
        BigInt(Number(["header", "stamp", name].reduce(memberOf, message)));
      const nowNs = watched.arrivalOf(info);
      if (pace.gapTo(nowNs) !== undefined)
        delays.add(Number(nowNs - part("sec") * 1_000_000_000n - part("nanosec")) / 1e9);
      if (!pace.isDue()) return false;
      const statistics = delays.statistics();
      return report(run, flags.json, "delay", statistics.mean, statistics);
    });
  },
});

export const bw: Verb = defineVerb({
  description: "Shows how many bytes of a topic's messages arrive in a second.",
  inputs: { name: nameOperand(TOPICS), window: windowFlag(100), ...COMMON },
  async run(flags, run) {
    const watched = await watch(run, flags);
    const [gaps, sizes] = [new Window(flags.window ?? 100), new Window(flags.window ?? 100)];
    const pace = new Pace(gaps, sizes);
    const subscription = watched.bytes();
    if (!flags.json) run.print(`Subscribed to [${subscription.name}]`);
    return follow(run, subscription, flags, ({ message, info }) => {
      const gap = pace.gapTo(watched.arrivalOf(info));
      if (gap === undefined) return false;
      gaps.add(gap);
      sizes.add(message.length);
      if (!pace.isDue()) return false;
      const { sum, count, mean, min, max } = sizes.statistics();
      const bytesPerSecond = sum / gaps.statistics().sum;
      const [rate, ...spread] = [bytesPerSecond, mean, min, max].map((bytes) =>
        formatBytes(bytes, bytesPerSecond),
      );
      if (flags.json) run.printJson({ bytesPerSecond, mean, min, max, window: count });
      else
        run.print(
          `${rate}/s from ${count} messages\n\tMessage size mean: ${spread[0]} min: ${spread[1]} max: ${spread[2]}`,
        );
      return true;
    });
  },
});
