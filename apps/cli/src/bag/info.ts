import { type BagInfo, readBagInfo } from "@bogie/bag/bag";
import { formatSeconds } from "@bogie/bag/times";
import type { BagTopic } from "@bogie/bag/topic";
import { toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { BAG, STORAGE, warn } from "./shared.ts";

const LABEL_WIDTH = 19;
const SERVICE_EVENT_SUFFIX = "/_service_event";
const UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];

function formatSize(bytes: number): string {
  const power = UNITS.findLastIndex((_, index) => index === 0 || bytes >= 1024 ** index);
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}

/** As rosbag2 prints it, such as `Jan  5 2026 12:00:00.123456789 (1767614400.123456789)`. */
function formatTime(time: bigint): string {
  const seconds = formatSeconds(time);
  const date = new Date(Number(time / 1_000_000n));
  const [, month, day, year, clock] = date.toString().split(" ");
  const fraction = seconds.slice(-".123456789".length);
  return `${month} ${day?.replace(/^0/, " ")} ${year} ${clock}${fraction} (${seconds})`;
}

const isService = ({ name, typeName }: BagTopic): boolean =>
  name.endsWith(SERVICE_EVENT_SUFFIX) && typeName.endsWith("_Event");

const describeTopic = ({ name, typeName, messageCount, format }: BagTopic): string =>
  `Topic: ${name} | Type: ${typeName} | Count: ${messageCount} | Serialization Format: ${format}`;

const describeService = ({ name, typeName, messageCount, format }: BagTopic): string =>
  `Service: ${name.slice(0, -SERVICE_EVENT_SUFFIX.length)} | Type: ${typeName.replace(/_Event$/, "")} | Event Count: ${messageCount} | Serialization Format: ${format}`;

function describe(info: BagInfo): string[] {
  const topics = info.topics.filter((topic) => !isService(topic));
  const services = info.topics.filter(isService);
  const events = services.reduce((sum, { messageCount }) => sum + messageCount, 0);
  const custom = Object.entries(info.customData).map(([key, value]) => `${key}: ${value}`);
  const rows: Record<string, readonly string[]> = {
    Files: info.files,
    "Bag size": [formatSize(info.bytes)],
    "Storage id": [info.storage],
    "ROS Distro": [info.rosDistro || "unknown"],
    Duration: [`${formatSeconds(info.endTime - info.startTime)}s`],
    Start: [formatTime(info.startTime)],
    End: [formatTime(info.endTime)],
    Messages: [String(info.messageCount - events)],
    "Topic information": topics.map(describeTopic),
    Service: [String(services.length)],
    "Service information": services.map(describeService),
    ...(custom.length > 0 && { "Custom data": custom }),
  };
  return Object.entries(rows).flatMap(([label, [first = "", ...rest]]) => {
    const heading = `${label}: `.padEnd(LABEL_WIDTH);
    return [heading + first, ...rest.map((line) => " ".repeat(heading.length) + line)];
  });
}

export const verb: Verb = defineVerb({
  description: "Shows what a bag holds. It reads only the summary, unless the bag has none.",
  inputs: {
    bag: BAG,
    "topic-name": toggle("Print only the topics' names", { short: "t" }),
    json: toggle("Print JSON", { excludes: ["topic-name"] }),
    storage: STORAGE,
  },
  async run(values, run) {
    const info = await readBagInfo(values.bag);
    if (values.json) {
      run.printJson({ ...info, topics: info.topics.map(({ definition: _, ...topic }) => topic) });
      return;
    }
    const names = info.topics.filter((topic) => !isService(topic)).map(({ name }) => name);
    const lines = values["topic-name"] ? names : ["", ...describe(info), ""];
    for (const line of lines) run.print(printableLine(line));
    for (const problem of info.problems) warn(run, problem);
    if (info.problems.length > 0)
      run.warn("'bogie bag recover BAG -o OUT' makes a whole bag of what is left.");
  },
});
