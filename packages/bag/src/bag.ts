import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { MCAP_MAGIC } from "@mcap/core";
import { BagError, messageOf } from "./errors.ts";
import { findLayout, type Layout } from "./layout.ts";
import { openMcap } from "./mcap/read.ts";
import { mergeByTime, type Run } from "./merge.ts";
import { joinSpans, type Metadata, parseMetadata, type Span } from "./metadata.ts";
import { Source } from "./source.ts";
import { openSqlite } from "./sqlite/read.ts";
import type { Block, Storage } from "./storage.ts";
import { unwrapRecord } from "./stored-topic.ts";
import { type BagMessage, type BagTopic, joinTopics, keyOf } from "./topic.ts";
import { decompress, decompressFile } from "./zstd.ts";

const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SQLITE_MAGIC = [...Buffer.from("SQLite format 3\0")];

export interface BagInfo extends Span {
  /** Their names, in order. */
  readonly files: readonly string[];
  /** Their size together. */
  readonly bytes: number;
  /** `mcap` or `sqlite3`. */
  readonly storage: string;
  /** Empty if the bag does not say. */
  readonly rosDistro: string;
  readonly customData: Readonly<Record<string, string>>;
  readonly topics: readonly BagTopic[];
  /** What is cut, damaged or missing. The rest can be read all the same. */
  readonly problems: readonly string[];
}

export interface ReadOptions {
  /** Names, or entries of `Bag.topics`. Default: all. */
  readonly topics?: readonly (string | BagTopic)[];
  /** The first and last log time, both included. Default: the bag's. */
  readonly startTime?: bigint;
  readonly endTime?: bigint;
  /** With this, a damaged chunk is passed over. Default: its `BagError` is thrown. */
  readonly onDamage?: (error: BagError) => void;
}

export interface Bag extends BagInfo {
  /** In the order of their log times, with little more than one chunk in memory. */
  messages(options?: ReadOptions): AsyncIterableIterator<BagMessage>;
  /** Deletes what was unpacked to read it. */
  close(): Promise<void>;
}

interface OpenFile {
  readonly source: Source;
  readonly storage: Storage;
}

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

async function openFile(path: string, scratch: () => Promise<string>, problems: string[]): Promise<OpenFile> {
  let source = new Source(path);
  try {
    if (startsWith(source.read(0, 4), ZSTD_MAGIC)) {
      const unpacked = join(await scratch(), basename(path));
      const problem = await decompressFile(path, unpacked);
      if (problem) problems.push(problem);
      source.release();
      source = new Source(unpacked, path);
    }
    const head = source.read(0, SQLITE_MAGIC.length);
    if (startsWith(head, SQLITE_MAGIC)) return { source, storage: openSqlite(source) };
    // A recorder that was killed at once leaves only some of the magic, or none.
    if (startsWith(head, MCAP_MAGIC.slice(0, head.length)))
      return { source, storage: await openMcap(source) };
    if (head.toString().startsWith("#ROSBAG"))
      throw new BagError("unsupported", `${path} is a ROS 1 bag. Convert it first, as with rosbags-convert`);
    throw new BagError("damaged", `${path} is neither an MCAP nor an sqlite3 file`);
  } finally {
    source.release();
  }
}

function topicsOf(files: readonly OpenFile[], metadata: Metadata | undefined): Map<string, BagTopic> {
  // Other tools than rosbag2 may put the QoS in the metadata alone.
  const listedQos = new Map(metadata?.topics.map(({ name, qos }) => [name, qos]));
  return joinTopics(
    files
      .flatMap(({ storage }) => [...storage.channels.values()])
      .map(({ topic, messageCount }) => ({
        ...topic,
        qos: topic.qos.length > 0 ? topic.qos : (listedQos.get(topic.name) ?? []),
        messageCount,
      })),
  );
}

function ownMetadata({ source, storage }: OpenFile): Metadata | undefined {
  try {
    return storage.metadataText ? parseMetadata(storage.metadataText, source.name) : undefined;
  } catch (error) {
    if (error instanceof BagError && error.code === "damaged") return undefined;
    throw error;
  }
}

/** rosbag2 can compress each message by itself. CDR never begins as zstd does. */
async function unpackMessage(message: BagMessage, fileName: string): Promise<BagMessage> {
  const data = await decompress(message.data).catch((error) => {
    throw new BagError("damaged", `${fileName} has a message that cannot be unpacked: ${messageOf(error)}`);
  });
  return { ...message, data };
}

function runsOf(
  { source, storage }: OpenFile,
  topics: Map<string, BagTopic>,
  options: ReadOptions,
): Run<BagMessage>[] {
  const { startTime = storage.startTime, endTime = storage.endTime, onDamage } = options;
  const wanted = new Map<number, { readonly topic: BagTopic; readonly isWrapped: boolean }>();
  for (const [id, channel] of storage.channels) {
    const topic = topics.get(keyOf(channel.topic));
    if (topic && (options.topics?.some((given) => given === topic || given === topic.name) ?? true))
      wanted.set(id, { topic, isWrapped: channel.isWrapped });
  }
  const read = async (block: Block): Promise<BagMessage[]> => {
    // Reading is synchronous, and must leave signals and timers their turn.
    await nextTurn();
    const messages: BagMessage[] = [];
    try {
      for (const { channelId, logTime, publishTime, data } of await block.read()) {
        const channel = wanted.get(channelId);
        if (!channel || logTime < startTime || logTime > endTime) continue;
        let message = { topic: channel.topic, logTime, publishTime, data };
        if (startsWith(data, ZSTD_MAGIC)) message = await unpackMessage(message, source.name);
        messages.push(channel.isWrapped ? { ...message, data: unwrapRecord(message.data) } : message);
      }
    } catch (error) {
      if (!(onDamage && error instanceof BagError && error.code === "damaged")) throw error;
      onDamage(error);
    } finally {
      source.release();
    }
    return messages;
  };
  return storage.blocks
    .filter((block) => block.startTime <= endTime && block.endTime >= startTime)
    .filter(({ channelIds }) => channelIds?.some((id) => wanted.has(id)) ?? true)
    .map((block) => ({ startTime: block.startTime, read: () => read(block) }));
}

const filesOf = ({ files }: Layout): Pick<BagInfo, "files" | "bytes"> => ({
  files: files.map(({ path }) => basename(path)),
  bytes: files.reduce((sum, { bytes }) => sum + bytes, 0),
});

async function openLayout(layout: Layout): Promise<Bag> {
  let folder: string | undefined;
  const scratch = async (): Promise<string> => (folder ??= await mkdtemp(join(tmpdir(), "bogie-bag-")));
  const close = async (): Promise<void> =>
    folder ? rm(folder, { recursive: true, force: true }) : undefined;
  try {
    const problems = [...layout.problems];
    const files: OpenFile[] = [];
    for (const { path } of layout.files) {
      try {
        const file = await openFile(path, scratch, problems);
        files.push(file);
        problems.push(...file.storage.problems);
      } catch (error) {
        const isLastHope = files.length === 0 && path === layout.files.at(-1)?.path;
        if (isLastHope || !(error instanceof BagError) || error.code !== "damaged") throw error;
        problems.push(error.message);
      }
    }
    const metadata = layout.metadata ?? (files[0] && ownMetadata(files[0]));
    const topics = topicsOf(files, metadata);
    return {
      ...filesOf(layout),
      ...joinSpans(files.map(({ storage }) => storage)),
      storage: files[0]?.storage.kind ?? "mcap",
      rosDistro: metadata?.rosDistro ?? "",
      customData: metadata?.customData ?? {},
      topics: [...topics.values()],
      problems,
      messages: (options = {}) => mergeByTime(files.flatMap((file) => runsOf(file, topics, options))),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Opens a bag's folder or one of its files, MCAP or sqlite3. Nothing in it is changed. Throws a `BagError`. */
export async function openBag(path: string): Promise<Bag> {
  return openLayout(await findLayout(path));
}

/** Reads only a bag's summary, unless it has none. Its topics may lack their definitions. Throws a `BagError`. */
export async function readBagInfo(path: string): Promise<BagInfo> {
  const layout = await findLayout(path);
  const { metadata, problems } = layout;
  // An MCAP file's own summary costs as little, and shows whether the file is whole.
  if (metadata && problems.length === 0 && (metadata.storage !== "mcap" || metadata.compression === "file")) {
    const { paths: _paths, compression: _compression, ...summary } = metadata;
    return { ...filesOf(layout), ...summary, problems };
  }
  const { messages: _messages, close, ...info } = await openLayout(layout);
  await close();
  return info;
}
