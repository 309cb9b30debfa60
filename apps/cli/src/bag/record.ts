import { type Loss, type Recorder, recordBag } from "@bogie/bag/recorder";
import type { TopicSelection } from "@bogie/bag/selection";
import { stampOf } from "@bogie/bag/times";
import { createBag, type WriteOptions } from "@bogie/bag/writer";
import { InvalidNameError, type Node } from "@bogie/core";
import {
  choice,
  count,
  list,
  notNegative,
  operands,
  option,
  text,
  toggle,
} from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { plural } from "@bogie/util/plural";
import { printableLine } from "@bogie/util/printable";
import { joinGraph } from "../support/graph/join.ts";
import { didYouMean, topicEndpoints } from "../support/graph/names.ts";
import { SELECTION_FLAGS, selectionOf, warn } from "./shared.ts";

const SERVICE_EVENT_SUFFIX = "/_service_event";
const REPORT_MS = 5000;
const CLOCK_POLL_MS = 10;
/** The recorder may take a minute to catch up, and then the bag must be closed. */
const STOP_TIMEOUT_MS = 120_000;

function readKeyAndValue(word: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
  if (key === undefined || value === undefined) throw new Error("KEY=VALUE");
  return [key, value];
}

/** One pattern that matches whatever any of these does. */
function anyOf(sources: readonly string[]): RegExp | undefined {
  return sources.length > 0 ? new RegExp(sources.map((source) => `(?:${source})`).join("|")) : undefined;
}

/** Refuses invalid names, and warns of unknown ones. Call it before the bag's folder is made, so none is left behind. */
function checkNames(run: Run, node: Node, { topics = [], excludeTopics = [] }: TopicSelection): void {
  const known = new Set(
    topicEndpoints(node.graph).flatMap(({ kind, name }) => (kind === "publisher" ? name : [])),
  );
  try {
    for (const name of excludeTopics) node.resolveTopicName(name);
    for (const name of topics.map((given) => node.resolveTopicName(given)))
      if (!known.has(name)) warn(run, `Waiting for a publisher of ${name}.${didYouMean(name, known)}`);
  } catch (error) {
    throw error instanceof InvalidNameError ? new UsageError(error.message) : error;
  }
}

/** Returns a function that warns of the losses since its last call, and returns all the losses so far. */
function lossReporter(run: Run, recorder: Recorder): () => Loss[] {
  let reported = new Map<string, Loss>();
  return () => {
    const losses = recorder.losses();
    for (const [name, { lost, dropped }] of losses) {
      if (lost > (reported.get(name)?.lost ?? 0))
        warn(run, `${name}: ${plural(lost, "message")} never arrived`);
      if (dropped > (reported.get(name)?.dropped ?? 0))
        warn(run, `${name}: ${plural(dropped, "message")} dropped, as the recorder or the disk fell behind`);
    }
    reported = losses;
    return [...losses.values()];
  };
}

export const verb: Verb = defineVerb({
  description: "Records topics and channels until Ctrl-C. A type that is not installed is asked of its node.",
  stopTimeoutMs: STOP_TIMEOUT_MS,
  inputs: {
    names: operands("TOPIC", "As --topics"),
    all: toggle("All topics, channels and service events that are not hidden", { short: "a" }),
    "all-topics": toggle("The same without service events"),
    "all-services": toggle("All service events"),
    services: list("SERVICE", text, "The events of these services, if they have introspection on"),
    ...SELECTION_FLAGS,
    "include-hidden-topics": toggle("Also hidden ones. One that is named needs no such leave"),
    output: option("FOLDER", text, "A new folder. Default: rosbag2_ with the date and time", {
      short: "o",
      complete: "files",
    }),
    "max-bag-size": option("BYTES", count, "Begin a new file at this size", { short: "b" }),
    "max-bag-duration": option("SECONDS", notNegative, "Begin a new file after this long", { short: "d" }),
    "storage-preset-profile": choice(
      ["none", "fastwrite", "zstd_fast", "zstd_small"],
      "Compression of the chunks",
    ),
    "compression-mode": choice(["none", "file", "message"], "Any but none is the same as zstd_fast"),
    "compression-format": choice(["zstd"], "The only one"),
    "custom-data": list("KEY=VALUE", readKeyAndValue, "Notes for the bag's metadata"),
    "use-sim-time": toggle("Stamp with /clock, and begin when that is heard"),
    "node-name": option("NAME", text, "Default rosbag2_recorder"),
    storage: choice(["mcap"], "The only one that is written", { short: "s" }),
    "max-cache-size": option("BYTES", count, "The queue has a fixed bound", { hidden: true }),
    "disable-keyboard-controls": toggle("There are none", { hidden: true }),
  },
  async run(values, run) {
    const topics = [
      ...values.names,
      ...values.topics,
      ...values.services.map((name) => name + SERVICE_EVENT_SUFFIX),
    ];
    const patterns: string[] = [];
    if (values.regex) patterns.push(values.regex.source);
    if (values.all || values["all-topics"]) patterns.push(`^(?!.*${SERVICE_EVENT_SUFFIX}$)`);
    if (values.all || values["all-services"]) patterns.push(`${SERVICE_EVENT_SUFFIX}$`);
    const regex = anyOf(patterns);
    if (topics.length === 0 && !regex)
      throw new UsageError("name the topics to record, or give -a or -e REGEX.");
    const selection = { ...selectionOf(values), topics, regex };
    const preset = values["storage-preset-profile"];
    const wantsZstd = (values["compression-mode"] ?? values["compression-format"] ?? "none") !== "none";
    const withoutPreset = wantsZstd ? "zstd_fast" : "none";
    const options: WriteOptions = {
      compression: preset === "zstd_fast" || preset === "zstd_small" ? preset : withoutPreset,
      splitBytes: values["max-bag-size"],
      splitMs: (values["max-bag-duration"] ?? 0) * 1000,
      customData: Object.fromEntries(values["custom-data"]),
    };

    const { node } = await joinGraph(run, {
      ...values,
      "node-name": values["node-name"] ?? "rosbag2_recorder",
    });
    checkNames(run, node, selection);
    if (values["use-sim-time"]) run.warn("Waiting for /clock...");
    while (values["use-sim-time"] && node.now().nanoseconds === 0n) {
      await run.sleep(CLOCK_POLL_MS);
      run.signal.throwIfAborted();
    }
    const bag = await createBag(values.output ?? `rosbag2_${stampOf(new Date())}`, options);
    run.warn(`Recording to ${bag.path}. Ctrl-C ends it.`);
    const recorder = recordBag(node, bag, {
      ...selection,
      includeHidden: values["include-hidden-topics"],
      onTopic: ({ name }) => run.warn(`Subscribed to topic '${printableLine(name)}'`),
    });
    const reportLosses = lossReporter(run, recorder);
    const timer = setInterval(reportLosses, REPORT_MS);
    await Promise.race([run.stopped(), bag.failed]);
    clearInterval(timer);
    const isComplete = await recorder.stop();
    if (!isComplete) run.warn("The recorder was over a minute behind, so the last messages are missing.");
    await bag.close().catch((error) => {
      throw new ServiceError(
        `${error.message}. What was written before is kept: 'bogie bag recover ${bag.path} -o OUT' makes a whole bag of it.`,
      );
    });
    const hasDropped = reportLosses().some(({ dropped }) => dropped > 0);
    run.warn(`Recorded ${plural(recorder.messageCount, "message")} to ${bag.path}`);
    return hasDropped || !isComplete ? 1 : 0;
  },
});
