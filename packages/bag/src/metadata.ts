// Reads and writes rosbag2's metadata.yaml. An MCAP file also holds a copy of it.
import { messageOf } from "@bogie/util/errors";
import { BagError } from "./errors.ts";
import { fromStoredQos, toStoredQos } from "./qos.ts";
import { fromStored, toStored } from "./stored-topic.ts";
import type { BagTopic } from "./topic.ts";
import { fieldOf, listOf, readYaml, textOf, writeYaml } from "./yaml.ts";

export const METADATA_FILE = "metadata.yaml";
const ROOT_KEY = "rosbag2_bagfile_information";
const ROSBAG2_VERSION = 9;
/** The key in `custom_data` that holds the version of Bogie's additions to rosbag2's layout. */
const FORMAT_KEY = "bogie_format";
const FORMAT = "1";

/**
 * A number of messages, with the log times of the first and the last. Times are nanoseconds since the Unix epoch,
 * and 0 if there is no message.
 */
export interface Span {
  readonly startTime: bigint;
  readonly endTime: bigint;
  readonly messageCount: number;
}

export interface Metadata extends Span {
  readonly storage: string;
  /** Relative to the bag's folder. */
  readonly paths: readonly string[];
  /** rosbag2's `compression_mode`, which is separate from the compression of MCAP chunks. */
  readonly compression: "none" | "file" | "message";
  readonly rosDistro: string;
  readonly customData: Readonly<Record<string, string>>;
  readonly topics: readonly BagTopic[];
}

export function mergeSpans(spans: readonly Span[]): Span {
  const [first = { startTime: 0n, endTime: 0n, messageCount: 0 }, ...rest] = spans.filter(
    ({ messageCount }) => messageCount > 0,
  );
  let { startTime, endTime, messageCount } = first;
  for (const span of rest) {
    if (span.startTime < startTime) startTime = span.startTime;
    if (span.endTime > endTime) endTime = span.endTime;
    messageCount += span.messageCount;
  }
  return { startTime, endTime, messageCount };
}

const storedSpan = ({ startTime, endTime, messageCount }: Span): object => ({
  duration: { nanoseconds: endTime - startTime },
  starting_time: { nanoseconds_since_epoch: startTime },
  message_count: messageCount,
});

export interface WrittenFile extends Span {
  readonly name: string;
}

export interface WrittenBag extends Pick<Metadata, "topics" | "customData" | "rosDistro"> {
  readonly files: readonly WrittenFile[];
}

/** The copy inside an MCAP file has no root key. */
export function formatMetadata(written: WrittenBag, place: "folder" | "mcap"): string {
  const information = {
    version: ROSBAG2_VERSION,
    storage_identifier: "mcap",
    ...storedSpan(mergeSpans(written.files)),
    topics_with_message_count: written.topics.map((topic) => {
      const { name, typeName, format, qos, typeHash } = toStored(topic);
      return {
        topic_metadata: {
          name,
          type: typeName,
          serialization_format: format,
          offered_qos_profiles: toStoredQos(qos),
          type_description_hash: typeHash,
        },
        message_count: topic.messageCount,
      };
    }),
    compression_format: "",
    compression_mode: "",
    relative_file_paths: written.files.map(({ name }) => name),
    files: written.files.map((file) => ({ path: file.name, ...storedSpan(file) })),
    custom_data: { ...written.customData, [FORMAT_KEY]: FORMAT },
    ros_distro: written.rosDistro,
  };
  return writeYaml(place === "folder" ? { [ROOT_KEY]: information } : information);
}

function wholeNumber(value: unknown, what: string): bigint {
  if (typeof value === "bigint") return value;
  throw new Error(`${what} is not a whole number`);
}

function readTopic(entry: unknown): BagTopic {
  const field = (name: string): unknown => fieldOf(fieldOf(entry, "topic_metadata"), name);
  const topic = fromStored({
    name: textOf(field("name")),
    typeName: textOf(field("type")),
    typeHash: textOf(field("type_description_hash")),
    format: textOf(field("serialization_format")),
    qos: fromStoredQos(field("offered_qos_profiles")),
  });
  return { ...topic, messageCount: Number(wholeNumber(fieldOf(entry, "message_count"), "a message_count")) };
}

function readMetadata(information: unknown, path: string): Metadata {
  const field = (name: string): unknown => fieldOf(information, name);
  const { [FORMAT_KEY]: format = FORMAT, ...customData } = Object.fromEntries(
    Object.entries(field("custom_data") ?? {}).map(([key, value]) => [key, textOf(value)]),
  );
  if (format !== FORMAT)
    throw new BagError(
      "unsupported",
      `${path} has Bogie's bag format ${format}; this release reads ${FORMAT}`,
    );
  const compressor = textOf(field("compression_format"));
  const mode = textOf(field("compression_mode")).toLowerCase();
  const compression = mode === "file" || mode === "message" ? mode : "none";
  if (compression !== "none" && compressor !== "zstd")
    throw new BagError("unsupported", `${path} says that the bag is compressed with ${compressor}, not zstd`);
  if (!Array.isArray(field("relative_file_paths"))) throw new Error("it lists no files");
  const messageCount = Number(wholeNumber(field("message_count"), "message_count"));
  const start = wholeNumber(fieldOf(field("starting_time"), "nanoseconds_since_epoch"), "starting_time");
  const duration = wholeNumber(fieldOf(field("duration"), "nanoseconds"), "duration");
  return {
    ...mergeSpans([{ startTime: start, endTime: start + duration, messageCount }]),
    storage: textOf(field("storage_identifier")),
    paths: listOf(field("relative_file_paths")).map(textOf),
    compression,
    rosDistro: textOf(field("ros_distro")),
    customData,
    topics: listOf(field("topics_with_message_count")).map(readTopic),
  };
}

/** Reads metadata with or without its root key. Throws a `BagError` that names `path`. */
export function parseMetadata(text: string, path: string): Metadata {
  try {
    const document = readYaml(text);
    return readMetadata(fieldOf(document, ROOT_KEY) ?? document, path);
  } catch (error) {
    if (error instanceof BagError) throw error;
    throw new BagError("damaged", `${path} is unreadable: ${messageOf(error).split("\n")[0]}`);
  }
}
