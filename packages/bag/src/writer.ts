import { mkdir } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { MessageInput, MessageType } from "@bogie/cdr";
import { QoS, type QosOptions } from "@bogie/core";
import type { ChannelType } from "@bogie/core/channels";
import { checkOptionNames } from "@bogie/core/options";
import { formatDefinitions } from "./definitions.ts";
import { Disk } from "./disk.ts";
import { BagError, fileError } from "./errors.ts";
import { McapEncoder } from "./mcap/write.ts";
import { formatMetadata, METADATA_FILE, type WrittenFile } from "./metadata.ts";
import { wrapRecord } from "./stored-topic.ts";
import { type BagMessage, joinTopics, type TopicDescription } from "./topic.ts";
import { type Compress, loadCompressor } from "./zstd.ts";

/** A killed process loses what it took in since the last of these. */
const FLUSH_MS = 500;
const MAX_WAITING_BYTES = 256 * 2 ** 20;
/** MCAP numbers them with 16 bits. */
const MAX_TOPICS = 65_535;
const ZSTD_LEVELS = { zstd_fast: 1, zstd_small: 12 };

export interface WriteOptions {
  /** Of each chunk. Default `none`. */
  readonly compression?: "none" | "zstd_fast" | "zstd_small";
  /** Begins a new file once one has this size. Default: never. */
  readonly splitBytes?: number;
  /** Begins a new file once one spans this much log time. Default: never. */
  readonly splitMs?: number;
  /** Kept in the bag's metadata. */
  readonly customData?: Readonly<Record<string, string>>;
}

export interface TopicWriter<Input> {
  /** `time` is in nanoseconds since the Unix epoch. Default: now. Throws as `BagWriter.write` does. */
  write(message: Input, time?: bigint): void;
}

interface Settings extends WriteOptions {
  readonly compress: Compress | undefined;
  /** `path` is one MCAP file, not a folder. */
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

/** Made by `createBag`. What it is given reaches the file within half a second. */
export class BagWriter {
  readonly path: string;
  /** Resolves if the disk fails. What was written before stays readable, and `close` rejects. */
  readonly failed: Promise<BagError>;
  /** Written with the metadata, so that a change counts until `close`. */
  readonly customData: Record<string, string>;
  readonly #settings: Settings;
  readonly #disk: Disk;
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
    this.#disk = new Disk(onFailure);
    this.#encoder = this.#beginFile();
    this.#timer = setInterval(() => void this.flush().catch(() => {}), FLUSH_MS).unref();
  }

  /** False once it is closed or has failed, and while 256 MiB wait for the disk. */
  get ready(): boolean {
    return !this.#closed && !this.#disk.failure && this.#disk.waitingBytes < MAX_WAITING_BYTES;
  }

  /** `name` is fully qualified. */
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

  /** Lists a topic even if it gets no message. A topic is known by its object, not by its name. */
  declareTopic(topic: TopicDescription): void {
    this.#channelOf(topic);
  }

  /** Takes a message as `Bag.messages` gives it. Throws a `BagError` unless `ready`: await `flush` in long loops. */
  write({ topic, logTime, publishTime, data }: BagMessage<TopicDescription>): void {
    if (!this.ready) {
      const reason = this.#closed
        ? "it is closed"
        : "too much waits for the disk. Await flush() now and then";
      throw this.#disk.failure ?? new BagError("invalid", `cannot write to ${this.path}: ${reason}`);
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

  /** Resolves once all that was given would survive this process. */
  flush(): Promise<void> {
    if (!this.#closed) this.#encoder.endChunk();
    this.#disk.sync();
    return this.#disk.drain();
  }

  /** Writes the index and the metadata. Rejects with a `BagError` if anything could not be written. */
  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    clearInterval(this.#timer);
    this.#endFile();
    if (!this.#settings.isSingleFile) {
      this.#disk.begin(join(this.path, METADATA_FILE));
      this.#disk.write([
        Buffer.from(this.#metadata("folder", this.#files, ({ messageCount }) => messageCount)),
      ]);
    }
    this.#disk.end();
    this.#closed = this.#disk.drain();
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
    const { tally, size } = this.#encoder;
    if (tally.messageCount === 0) return false;
    if (splitBytes && size >= splitBytes) return true;
    return splitMs ? Number(logTime - tally.startTime) >= splitMs * 1e6 : false;
  }

  #fileOf({ tally: { startTime, endTime, messageCount } }: McapEncoder): WrittenFile {
    return { name: this.#fileName, startTime, endTime, messageCount };
  }

  get #fileName(): string {
    const name = basename(resolve(this.path));
    return this.#settings.isSingleFile ? name : `${name}_${this.#files.length}.mcap`;
  }

  #beginFile(): McapEncoder {
    this.#disk.begin(this.#settings.isSingleFile ? this.path : join(this.path, this.#fileName));
    const encoder = new McapEncoder((parts) => this.#disk.write(parts), this.#settings.compress);
    encoder.addMetadata(this.#metadata("mcap", [this.#fileOf(encoder)], () => 0));
    for (const [topic, { id }] of this.#channels) encoder.addChannel(id, topic);
    return encoder;
  }

  #endFile(): void {
    const encoder = this.#encoder;
    const file = this.#fileOf(encoder);
    encoder.endChunk();
    encoder.addMetadata(this.#metadata("mcap", [file], ({ id }) => encoder.tally.byChannel.get(id) ?? 0));
    encoder.end();
    this.#files.push(file);
  }

  #metadata(
    place: "folder" | "mcap",
    files: readonly WrittenFile[],
    countOf: (channel: { readonly id: number; readonly messageCount: number }) => number,
  ): string {
    const topics = joinTopics(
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
  await writer.flush().catch(() => writer.close());
  return writer;
}

/** Makes the folder `path` for a new bag. Throws a `BagError` if that exists. */
export async function createBag(path: string, options: WriteOptions = {}): Promise<BagWriter> {
  checkOptionNames("a bag", options, ["compression", "splitBytes", "splitMs", "customData"]);
  return openWriter(path, { ...options, isSingleFile: false, rosDistro: "jazzy" });
}
