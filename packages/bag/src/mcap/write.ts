// Writes MCAP records. @mcap/core's own writer cannot end a chunk on demand, which is needed to limit the loss when
// a recorder is killed.
import { crc32 } from "node:zlib";
import { McapChunkBuilder, McapRecordBuilder, Opcode, type SummaryOffset } from "@mcap/core";
import { toStoredQos } from "../qos.ts";
import { Statistics } from "../storage.ts";
import { CHANNEL_TYPE_KEY, toStored } from "../stored-topic.ts";
import type { TopicDescription } from "../topic.ts";
import { writeYaml } from "../yaml.ts";
import type { Compress } from "../zstd.ts";
import { PREFIX_BYTES, RECORDS_LENGTH_BYTES } from "./records.ts";

const CHUNK_BYTES = 2 ** 20;
/** The end of the file, which the summary's CRC does not cover: that CRC itself, and the magic bytes. */
const UNCHECKED_TAIL_BYTES = 12;

function build(write: (builder: McapRecordBuilder) => unknown): Buffer {
  const builder = new McapRecordBuilder();
  write(builder);
  return Buffer.from(builder.buffer.buffer);
}

/** Makes the bytes of one MCAP file, and hands them to `output` in order. */
export class McapEncoder {
  readonly statistics: Statistics = new Statistics();
  readonly #output: (parts: readonly Uint8Array[]) => void;
  readonly #compress: Compress | undefined;
  readonly #chunk = new McapChunkBuilder({ useMessageIndex: true });
  readonly #schemaIds = new Map<string, number>();
  // The summary's records are kept serialized, which takes about 100 bytes for each chunk.
  readonly #schemas = new McapRecordBuilder();
  readonly #channels = new McapRecordBuilder();
  readonly #chunkIndexes = new McapRecordBuilder();
  readonly #metadataIndexes = new McapRecordBuilder();
  readonly #counts = { channelCount: 0, chunkCount: 0, metadataCount: 0, attachmentCount: 0 };
  #position = 0;

  constructor(output: (parts: readonly Uint8Array[]) => void, compress: Compress | undefined) {
    this.#output = output;
    this.#compress = compress;
    this.#emit(
      build((builder) => {
        builder.writeMagic();
        builder.writeHeader({ profile: "ros2", library: "bogie" });
      }),
    );
  }

  /** The file's size so far. The open chunk counts with its uncompressed size. */
  get size(): number {
    return this.#position + this.#chunk.byteLength;
  }

  /** Writes a Channel record outside any chunk, so that a damaged chunk loses only its own messages. */
  addChannel(id: number, topic: TopicDescription): void {
    const stored = toStored(topic);
    const metadata = new Map([
      ["offered_qos_profiles", writeYaml(toStoredQos(stored.qos))],
      ["topic_type_hash", stored.typeHash],
    ]);
    if (stored !== topic) metadata.set(CHANNEL_TYPE_KEY, topic.typeName);
    const schemaId = this.#schemaId(stored);
    const channel = { id, schemaId, topic: stored.name, messageEncoding: stored.format, metadata };
    this.#channels.writeChannel(channel);
    this.#counts.channelCount++;
    this.#emit(build((builder) => builder.writeChannel(channel)));
  }

  addMessage(channelId: number, data: Uint8Array, logTime: bigint, publishTime: bigint): void {
    this.#chunk.addMessage({ channelId, sequence: 0, logTime, publishTime, data });
    this.statistics.add(channelId, logTime);
    if (this.#chunk.byteLength >= CHUNK_BYTES) this.endChunk();
  }

  addMetadata(text: string): void {
    const name = "rosbag2";
    const metadata = new Map([["serialized_metadata", text]]);
    const record = build((builder) => builder.writeMetadata({ name, metadata }));
    const offset = BigInt(this.#position);
    this.#metadataIndexes.writeMetadataIndex({ name, offset, length: BigInt(record.length) });
    this.#counts.metadataCount++;
    this.#emit(record);
  }

  endChunk(): void {
    const chunk = this.#chunk;
    if (chunk.numMessages === 0) return;
    const uncompressed = chunk.buffer;
    const records = this.#compress?.(uncompressed) ?? uncompressed;
    const shared = {
      messageStartTime: chunk.messageStartTime,
      messageEndTime: chunk.messageEndTime,
      uncompressedSize: BigInt(uncompressed.length),
      compression: this.#compress ? "zstd" : "",
    };
    // Build the Chunk record without its records, and then patch its two length fields. That avoids copying the
    // records twice.
    const head = build((builder) =>
      builder.writeChunk({ ...shared, uncompressedCrc: crc32(uncompressed), records: new Uint8Array() }),
    );
    const chunkLength = head.length + records.length;
    head.writeBigUInt64LE(BigInt(chunkLength - PREFIX_BYTES), 1);
    head.writeBigUInt64LE(BigInt(records.length), head.length - RECORDS_LENGTH_BYTES);
    const messageIndexOffsets = new Map<number, bigint>();
    const indexes = build((builder) => {
      for (const index of chunk.indices) {
        if (index.records.length === 0) continue;
        messageIndexOffsets.set(index.channelId, BigInt(this.#position + chunkLength + builder.length));
        builder.writeMessageIndex(index);
      }
    });
    this.#chunkIndexes.writeChunkIndex({
      ...shared,
      chunkStartOffset: BigInt(this.#position),
      chunkLength: BigInt(chunkLength),
      messageIndexOffsets,
      messageIndexLength: BigInt(indexes.length),
      compressedSize: BigInt(records.length),
    });
    this.#counts.chunkCount++;
    chunk.reset();
    this.#emit(head, records, indexes);
  }

  /** Writes the last chunk, the summary section and the footer. */
  end(): void {
    this.endChunk();
    this.#emit(build((builder) => builder.writeDataEnd({ dataSectionCrc: 0 })));
    const groups: [Opcode, Uint8Array][] = [
      [Opcode.SCHEMA, this.#schemas.buffer],
      [Opcode.CHANNEL, this.#channels.buffer],
      [Opcode.STATISTICS, this.#statisticsRecord()],
      [Opcode.CHUNK_INDEX, this.#chunkIndexes.buffer],
      [Opcode.METADATA_INDEX, this.#metadataIndexes.buffer],
    ];
    const summaryStart = BigInt(this.#position);
    let groupStart = summaryStart;
    const ending = build((builder) => {
      for (const [groupOpcode, { length }] of groups) {
        const offset: SummaryOffset = { groupOpcode, groupStart, groupLength: BigInt(length) };
        if (length > 0) builder.writeSummaryOffset(offset);
        groupStart += offset.groupLength;
      }
      builder.writeFooter({ summaryStart, summaryOffsetStart: groupStart, summaryCrc: 0 });
      builder.writeMagic();
    });
    const summary = Buffer.concat([...groups.map(([, bytes]) => bytes), ending]);
    const checked = summary.length - UNCHECKED_TAIL_BYTES;
    summary.writeUInt32LE(crc32(summary.subarray(0, checked)), checked);
    this.#emit(summary);
  }

  #statisticsRecord(): Buffer {
    const { messageCount, startTime, endTime, byChannel } = this.statistics;
    return build((builder) =>
      builder.writeStatistics({
        ...this.#counts,
        schemaCount: this.#schemaIds.size,
        messageCount: BigInt(messageCount),
        messageStartTime: startTime,
        messageEndTime: endTime,
        channelMessageCounts: new Map(Array.from(byChannel, ([id, count]) => [id, BigInt(count)])),
      }),
    );
  }

  /** Returns the id of the topic's schema, and writes a Schema record if it is new. */
  #schemaId({ typeName, definition }: TopicDescription): number {
    const { encoding = "", text = "" } = definition ?? {};
    const key = `${typeName}\n${encoding}\n${text}`;
    const known = this.#schemaIds.get(key);
    if (known !== undefined) return known;
    const schema = { id: this.#schemaIds.size + 1, name: typeName, encoding, data: Buffer.from(text) };
    this.#schemaIds.set(key, schema.id);
    this.#schemas.writeSchema(schema);
    this.#emit(build((builder) => builder.writeSchema(schema)));
    return schema.id;
  }

  #emit(...parts: Uint8Array[]): void {
    for (const { length } of parts) this.#position += length;
    this.#output(parts);
  }
}
