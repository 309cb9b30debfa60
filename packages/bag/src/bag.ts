import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { messageOf } from "@bogie/util/errors";
import { MCAP_MAGIC } from "@mcap/core";
import { BagError } from "./errors.ts";
import { findLayout, type Layout } from "./layout.ts";
import { openMcap } from "./mcap/read.ts";
import { type MessageBatch, mergeByTime } from "./merge.ts";
import { type Metadata, mergeSpans, parseMetadata, type Span } from "./metadata.ts";
import { RandomAccessFile } from "./random-access-file.ts";
import { openSqlite } from "./sqlite/read.ts";
import type { Block, Storage } from "./storage.ts";
import { unwrapRecord } from "./stored-topic.ts";
import { type BagMessage, type BagTopic, mergeTopics, topicKey } from "./topic.ts";
import { decompress, decompressFile } from "./zstd.ts";

const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SQLITE_MAGIC = [...Buffer.from("SQLite format 3\0")];

/** A summary of a bag, as `bogie bag info` prints it. */
export interface BagInfo extends Span {
  /** The names of the bag's storage files, in order. */
  readonly files: readonly string[];
  /** The total size of the storage files. */
  readonly bytes: number;
  /** `mcap` or `sqlite3`. */
  readonly storage: string;
  /** The ROS distribution that recorded the bag, or empty if the bag does not say. */
  readonly rosDistro: string;
  /** The `custom_data` of the bag's metadata. */
  readonly customData: Readonly<Record<string, string>>;
  readonly topics: readonly BagTopic[];
  /** Describes each part that is truncated, damaged or missing. The rest of the bag can still be read. */
  readonly problems: readonly string[];
}

export interface ReadOptions {
  /** The topics to read, as names or as entries of `Bag.topics`. Default: all. */
  readonly topics?: readonly (string | BagTopic)[];
  /** The earliest log time to read, in nanoseconds since the Unix epoch. Default: the bag's start. */
  readonly startTime?: bigint;
  /** The latest log time to read, inclusive. Default: the bag's end. */
  readonly endTime?: bigint;
  /** If given, a damaged chunk is reported here and skipped. Default: its `BagError` is thrown. */
  readonly onDamage?: (error: BagError) => void;
}

/** A bag that is open for reading. Made by `openBag`. */
export interface Bag extends BagInfo {
  /** Iterates over the messages in order of log time. Usually only about one chunk is in memory at a time. */
  messages(options?: ReadOptions): AsyncIterableIterator<BagMessage>;
  /** Deletes the temporary files that were decompressed to read the bag. */
  close(): Promise<void>;
}

interface OpenFile {
  readonly source: RandomAccessFile;
  readonly storage: Storage;
}

const startsWith = (bytes: Uint8Array, magic: readonly number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

/** Opens one storage file, whose format is told by its first bytes. Adds what is wrong with it to `problems`. */
async function openFile(
  path: string,
  getTempFolder: () => Promise<string>,
  problems: string[],
): Promise<OpenFile> {
  let source = new RandomAccessFile(path);
  try {
    if (startsWith(source.read(0, ZSTD_MAGIC.length), ZSTD_MAGIC)) {
      const decompressedPath = join(await getTempFolder(), basename(path));
      const problem = await decompressFile(path, decompressedPath);
      if (problem) problems.push(problem);
      source.release();
      // Errors still name the original file, not its temporary copy.
      source = new RandomAccessFile(decompressedPath, path);
    }
    const head = source.read(0, SQLITE_MAGIC.length);
    if (startsWith(head, SQLITE_MAGIC)) return { source, storage: openSqlite(source) };
    // A recorder that was killed as it started leaves only part of MCAP's magic bytes, or an empty file.
    if (startsWith(head, MCAP_MAGIC.slice(0, head.length)))
      return { source, storage: await openMcap(source) };
    if (head.toString().startsWith("#ROSBAG"))
      throw new BagError("unsupported", `${path} is a ROS 1 bag. Convert it first, as with rosbags-convert`);
    throw new BagError("damaged", `${path} is neither an MCAP nor an sqlite3 file`);
  } finally {
    // A split bag may have thousands of files, so none is kept open. The next read opens this one again.
    source.release();
  }
}

function topicsOf(files: readonly OpenFile[], metadata: Metadata | undefined): Map<string, BagTopic> {
  // Tools other than rosbag2 may store the QoS only in metadata.yaml.
  const listedQos = new Map(metadata?.topics.map(({ name, qos }) => [name, qos]));
  return mergeTopics(
    files
      .flatMap(({ storage }) => [...storage.channels.values()])
      .map(({ topic, messageCount }) => ({
        ...topic,
        qos: topic.qos.length > 0 ? topic.qos : (listedQos.get(topic.name) ?? []),
        messageCount,
      })),
  );
}

/** The copy of metadata.yaml inside a storage file. Undefined if it is absent or damaged. */
function readEmbeddedMetadata({ source, storage }: OpenFile): Metadata | undefined {
  try {
    return storage.metadataText ? parseMetadata(storage.metadataText, source.name) : undefined;
  } catch (error) {
    if (error instanceof BagError && error.code === "damaged") return undefined;
    throw error;
  }
}

/** Decompresses a message that rosbag2 compressed in its per-message mode. */
async function decompressMessage(message: BagMessage, fileName: string): Promise<BagMessage> {
  const data = await decompress(message.data).catch((error) => {
    throw new BagError("damaged", `${fileName} has a message that cannot be unpacked: ${messageOf(error)}`);
  });
  return { ...message, data };
}

/**
 * Lists the file's blocks that may hold a message that `options` ask for. A block is a group of messages that are read
 * together, such as an MCAP chunk. Each is returned as a batch, which `mergeByTime` reads only when it needs it.
 */
function batchesOf(
  { source, storage }: OpenFile,
  topics: Map<string, BagTopic>,
  options: ReadOptions,
): MessageBatch<BagMessage>[] {
  const { startTime = storage.startTime, endTime = storage.endTime, onDamage } = options;
  const wanted = new Map<number, { readonly topic: BagTopic; readonly isWrapped: boolean }>();
  for (const [id, channel] of storage.channels) {
    const topic = topics.get(topicKey(channel.topic));
    if (!topic) continue;
    const isWanted = options.topics?.some((given) => given === topic || given === topic.name) ?? true;
    if (isWanted) wanted.set(id, { topic, isWrapped: channel.isWrapped });
  }
  const read = async (block: Block): Promise<BagMessage[]> => {
    // File reads are synchronous, so yield to the event loop first. Signals and timers can then run.
    await nextTurn();
    const messages: BagMessage[] = [];
    try {
      for (const { channelId, logTime, publishTime, data } of await block.read()) {
        const channel = wanted.get(channelId);
        if (!channel || logTime < startTime || logTime > endTime) continue;
        let message = { topic: channel.topic, logTime, publishTime, data };
        // No CDR message starts with zstd's magic bytes, so one that does is compressed.
        if (startsWith(data, ZSTD_MAGIC)) message = await decompressMessage(message, source.name);
        // A CBOR record is stored inside a ROS message, so that ROS's tools accept the bag.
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
  // A block that does not list its channels may hold any of them.
  const mayHoldWantedChannel = ({ channelIds }: Block): boolean =>
    channelIds === undefined || channelIds.some((id) => wanted.has(id));
  return storage.blocks
    .filter((block) => block.startTime <= endTime && block.endTime >= startTime)
    .filter(mayHoldWantedChannel)
    .map((block) => ({ startTime: block.startTime, read: () => read(block) }));
}

const filesOf = ({ files }: Layout): Pick<BagInfo, "files" | "bytes"> => ({
  files: files.map(({ path }) => basename(path)),
  bytes: files.reduce((sum, { bytes }) => sum + bytes, 0),
});

async function openLayout(layout: Layout): Promise<Bag> {
  let folder: string | undefined;
  const getTempFolder = async (): Promise<string> => {
    folder ??= await mkdtemp(join(tmpdir(), "bogie-bag-"));
    return folder;
  };
  const close = async (): Promise<void> => {
    if (folder) await rm(folder, { recursive: true, force: true });
  };
  try {
    const problems = [...layout.problems];
    const files: OpenFile[] = [];
    for (const { path } of layout.files) {
      try {
        const file = await openFile(path, getTempFolder, problems);
        files.push(file);
        problems.push(...file.storage.problems);
      } catch (error) {
        // A damaged file is skipped, unless that would leave the bag with no file at all.
        const isLastCandidate = files.length === 0 && path === layout.files.at(-1)?.path;
        if (isLastCandidate || !(error instanceof BagError) || error.code !== "damaged") throw error;
        problems.push(error.message);
      }
    }
    const metadata = layout.metadata ?? (files[0] && readEmbeddedMetadata(files[0]));
    const topics = topicsOf(files, metadata);
    return {
      ...filesOf(layout),
      ...mergeSpans(files.map(({ storage }) => storage)),
      storage: files[0]?.storage.kind ?? "mcap",
      rosDistro: metadata?.rosDistro ?? "",
      customData: metadata?.customData ?? {},
      topics: [...topics.values()],
      problems,
      messages: (options = {}) => mergeByTime(files.flatMap((file) => batchesOf(file, topics, options))),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Opens a bag for reading. `path` is the bag's folder, or one MCAP or sqlite3 file. The bag is never modified.
 * Throws a `BagError`.
 */
export async function openBag(path: string): Promise<Bag> {
  return openLayout(await findLayout(path));
}

/**
 * Reads a bag's summary. The messages are scanned only if the bag stores no usable summary. The topics may lack their
 * `definition`. Throws a `BagError`.
 */
export async function readBagInfo(path: string): Promise<BagInfo> {
  const layout = await findLayout(path);
  const { metadata, problems } = layout;
  // An sqlite3 file must be scanned, and a compressed file decompressed, so metadata.yaml is used for those. A plain
  // MCAP file's own summary is as quick to read as metadata.yaml, and also shows whether the file is complete.
  const isSlowToOpen = metadata?.storage !== "mcap" || metadata.compression === "file";
  if (metadata && problems.length === 0 && isSlowToOpen) {
    const { paths: _paths, compression: _compression, ...summary } = metadata;
    return { ...filesOf(layout), ...summary, problems };
  }
  const { messages: _messages, close, ...info } = await openLayout(layout);
  await close();
  return info;
}
