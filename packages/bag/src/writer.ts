import { mkdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { MessageInput, MessageType } from "@bogie/cdr";
import { QoS, type QosOptions } from "@bogie/core";
import type { ChannelType } from "@bogie/core/channels";
import { checkOptionNames } from "@bogie/core/options";
import { formatDefinitions } from "./definitions.ts";
import { BagError, fileError } from "./errors.ts";
import { McapEncoder } from "./mcap/write.ts";
import { formatMetadata, METADATA_FILE, type WrittenFile } from "./metadata.ts";
import { wrapRecord } from "./stored-topic.ts";
import { type BagMessage, mergeTopics, type TopicDescription } from "./topic.ts";
import { WriteQueue } from "./write-queue.ts";
import { type Compress, loadCompressor } from "./zstd.ts";

/** The time between flushes. A killed process loses what was written since the last one. */
const FLUSH_MS = 500;
const MAX_WAITING_BYTES = 256 * 2 ** 20;
/** MCAP's channel ids have 16 bits. */
const MAX_TOPICS = 65_535;
const ZSTD_LEVELS = { zstd_fast: 1, zstd_small: 12 };

export interface WriteOptions {
  /** How each chunk is compressed. Default `none`. */
  readonly compression?: "none" | "zstd_fast" | "zstd_small";
  /** Begins a new file once one has this size. Default: never. */
  readonly splitBytes?: number;
  /** Begins a new file once one spans this much log time. Default: never. */
  readonly splitMs?: number;
  /** Stored as `custom_data` in the bag's metadata. */
  readonly customData?: Readonly<Record<string, string>>;
}

/** Writes the messages of one topic. Made by `BagWriter.addTopic`. */
export interface TopicWriter<Input> {
  /** `time` is in nanoseconds since the Unix epoch. Default: now. Throws as `BagWriter.write` does. */
  write(message: Input, time?: bigint): void;
}

interface Settings extends WriteOptions {
  readonly compress: Compress | undefined;
  /** Whether the writer's `path` is one MCAP file and not a folder. */
  readonly isSingleFile: boolean;
  readonly rosDistro: string;
}

export function describeTopic(
  name: string,
  type: MessageType | ChannelType<unknown, never>,
  qos: TopicDescription["qos"],
): TopicDescription {
  if (type.kind === "channel") return { name, typeName: type.name, typeHash: "", format: "cbor", qos };
  const definition = { encoding: "ros2msg", text: formatDefinitions(type.description) };
  return { name, typeName: type.name, typeHash: type.hash, format: "cdr", qos, definition };
}

/** Writes a bag in rosbag2's MCAP layout. Made by `createBag`. Each message reaches the file within half a second. */
export class BagWriter {
  readonly path: string;
  /** Resolves with the error if a write fails. What was written before stays readable, and `close` rejects. */
  readonly failed: Promise<BagError>;
  /** The `custom_data` of the bag's metadata. It can be changed until `close`. */
  readonly customData: Record<string, string>;
  readonly #settings: Settings;
  readonly #queue: WriteQueue;
  readonly #channels = new Map<TopicDescription, { readonly id: number; messageCount: number }>();
  readonly #files: WrittenFile[] = [];
  readonly #timer: NodeJS.Timeout;
  #encoder: McapEncoder;
  #closed: Promise<void> | undefined;

  constructor(path: string, settings: Settings) {
    let onFailure = (_error: BagError): void => {};
    this.failed = new Promise((resolve) => {
      onFailure = resolve;
    });
    this.path = path;
    this.customData = { ...settings.customData };
    this.#settings = settings;
    this.#queue = new WriteQueue(onFailure);
    this.#encoder = this.#beginFile();
    this.#timer = setInterval(() => void this.flush().catch(() => {}), FLUSH_MS).unref();
  }

  /** Whether `write` may be called. False after `close` or a failure, and while 256 MiB are waiting for the disk. */
  get ready(): boolean {
    return !this.#closed && !this.#queue.failure && this.#queue.waitingBytes < MAX_WAITING_BYTES;
  }

  /** Adds a topic or a channel, and returns a writer for its messages. `name` must be fully qualified. */
  addTopic<T>(name: string, type: MessageType<T>, qos?: QosOptions): TopicWriter<MessageInput<T>>;
  addTopic<Input>(name: string, type: ChannelType<unknown, Input>, qos?: QosOptions): TopicWriter<Input>;
  addTopic(name: string, type: MessageType | ChannelType, qos: QosOptions = {}): TopicWriter<never> {
    const topic = describeTopic(name, type, [{ ...QoS.default, ...qos }]);
    this.declareTopic(topic);
    return {
      write: (message, time = BigInt(Date.now()) * 1_000_000n) =>
        this.write({ topic, logTime: time, publishTime: time, data: type.encode(message) }),
    };
  }

  /** Lists a topic in the bag even if it gets no message. Topics are told apart by object identity, not by name. */
  declareTopic(topic: TopicDescription): void {
    this.#channelOf(topic);
  }

  /**
   * Writes a serialized message, such as one from `Bag.messages`. Throws a `BagError` unless `ready`, so await
   * `flush` now and then in a long loop.
   */
  write({ topic, logTime, publishTime, data }: BagMessage<TopicDescription>): void {
    if (!this.ready) {
      const reason = this.#closed
        ? "it is closed"
        : "too much waits for the disk. Await flush() now and then";
      throw this.#queue.failure ?? new BagError("invalid", `cannot write to ${this.path}: ${reason}`);
    }
    if (typeof logTime !== "bigint" || typeof publishTime !== "bigint" || logTime < 0n)
      throw new BagError("invalid", `a time must be a bigint of nanoseconds from 0 up, not ${logTime}`);
    if (this.#isFull(logTime)) {
      this.#endFile();
      this.#encoder = this.#beginFile();
    }
    const channel = this.#channelOf(topic);
    channel.messageCount++;
    this.#encoder.addMessage(
      channel.id,
      topic.format === "cbor" ? wrapRecord(data) : data,
      logTime,
      publishTime,
    );
  }

  /**
   * Resolves once the operating system has every message written so far, so that a crash of this process loses
   * none.
   */
  flush(): Promise<void> {
    if (!this.#closed) this.#encoder.endChunk();
    this.#queue.sync();
    return this.#queue.drain();
  }

  /** Writes the index and the metadata. Rejects with a `BagError` if anything could not be written. */
  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    clearInterval(this.#timer);
    this.#endFile();
    if (!this.#settings.isSingleFile) {
      this.#queue.begin(join(this.path, METADATA_FILE));
      const metadata = this.#metadata("folder", this.#files, ({ messageCount }) => messageCount);
      this.#queue.write([Buffer.from(metadata)]);
    }
    this.#queue.end();
    this.#closed = this.#queue.drain();
    return this.#closed;
  }

  #channelOf(topic: TopicDescription): { readonly id: number; messageCount: number } {
    let channel = this.#channels.get(topic);
    if (channel) return channel;
    if (this.#channels.size >= MAX_TOPICS)
      throw new BagError("invalid", `a bag holds ${MAX_TOPICS} topics at most`);
    channel = { id: this.#channels.size + 1, messageCount: 0 };
    this.#channels.set(topic, channel);
    this.#encoder.addChannel(channel.id, topic);
    return channel;
  }

  #isFull(logTime: bigint): boolean {
    const { splitBytes, splitMs } = this.#settings;
    const { statistics, size } = this.#encoder;
    if (statistics.messageCount === 0) return false;
    if (splitBytes && size >= splitBytes) return true;
    return splitMs ? Number(logTime - statistics.startTime) >= splitMs * 1e6 : false;
  }

  #fileOf({ statistics: { startTime, endTime, messageCount } }: McapEncoder): WrittenFile {
    return { name: this.#fileName, startTime, endTime, messageCount };
  }

  get #fileName(): string {
    const name = basename(resolve(this.path));
    return this.#settings.isSingleFile ? name : `${name}_${this.#files.length}.mcap`;
  }

  #beginFile(): McapEncoder {
    this.#queue.begin(this.#settings.isSingleFile ? this.path : join(this.path, this.#fileName));
    const encoder = new McapEncoder((parts) => this.#queue.write(parts), this.#settings.compress);
    encoder.addMetadata(this.#metadata("mcap", [this.#fileOf(encoder)], () => 0));
    for (const [topic, { id }] of this.#channels) encoder.addChannel(id, topic);
    return encoder;
  }

  #endFile(): void {
    const encoder = this.#encoder;
    const file = this.#fileOf(encoder);
    encoder.endChunk();
    encoder.addMetadata(
      this.#metadata("mcap", [file], ({ id }) => encoder.statistics.byChannel.get(id) ?? 0),
    );
    encoder.end();
    this.#files.push(file);
  }

  #metadata(
    place: "folder" | "mcap",
    files: readonly WrittenFile[],
    countOf: (channel: { readonly id: number; readonly messageCount: number }) => number,
  ): string {
    const topics = mergeTopics(
      Array.from(this.#channels, ([topic, channel]) => ({ ...topic, messageCount: countOf(channel) })),
    );
    const { rosDistro } = this.#settings;
    return formatMetadata(
      { files, topics: [...topics.values()], customData: this.customData, rosDistro },
      place,
    );
  }
}

export async function openWriter(
  path: string,
  options: WriteOptions & Pick<Settings, "isSingleFile" | "rosDistro">,
): Promise<BagWriter> {
  const { compression = "none", splitBytes = 0, splitMs = 0 } = options;
  if (compression !== "none" && !Object.hasOwn(ZSTD_LEVELS, compression))
    throw new BagError("invalid", `the compression is none, zstd_fast or zstd_small, not ${compression}`);
  // Written this way round so that NaN fails too.
  if (!(splitBytes >= 0 && splitMs >= 0))
    throw new BagError("invalid", "a bag cannot be split at less than 0");
  const compress = compression === "none" ? undefined : await loadCompressor(ZSTD_LEVELS[compression]);
  try {
    await mkdir(dirname(resolve(path)), { recursive: true });
    if (!options.isSingleFile) await mkdir(path);
  } catch (error) {
    throw fileError(error, "write", path);
  }
  const writer = new BagWriter(path, { ...options, compress });
  // If the first write fails, `close` releases the file and rejects with that failure.
  await writer.flush().catch(() => writer.close());
  return writer;
}

/** Creates a new bag in the folder `path`. Throws a `BagError` if the folder already exists. */
export async function createBag(path: string, options: WriteOptions = {}): Promise<BagWriter> {
  checkOptionNames("a bag", options, ["compression", "splitBytes", "splitMs", "customData"]);
  return openWriter(path, { ...options, isSingleFile: false, rosDistro: "jazzy" });
}
