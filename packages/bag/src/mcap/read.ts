// Opens an MCAP file by its summary section, or by a scan if the summary is missing or damaged.

import { setImmediate as nextTurn } from "node:timers/promises";
import { messageOf } from "@bogie/util/errors";
import { type Channel, MCAP_MAGIC, McapIndexedReader, Opcode, type Schema } from "@mcap/core";
import { BagError } from "../errors.ts";
import type { Span } from "../metadata.ts";
import { fromStoredQos } from "../qos.ts";
import type { RandomAccessFile } from "../random-access-file.ts";
import { BLOCK_BYTES, type Block, Statistics, type Storage, type StoredChannel } from "../storage.ts";
import { CHANNEL_TYPE_KEY, fromStored } from "../stored-topic.ts";
import {
  type Contents,
  PREFIX_BYTES,
  parseRecord,
  readChunk,
  recordLength,
  splitRecords,
} from "./records.ts";

const MAX_PROBLEMS = 20;

/** The index of a file, from its summary or from a scan. */
interface Index extends Span, Pick<Storage, "blocks" | "metadataText" | "problems"> {
  readonly schemas: ReadonlyMap<number, Schema>;
  readonly channels: ReadonlyMap<number, Channel>;
  readonly counts: ReadonlyMap<number, number | bigint>;
}

async function readAt(source: RandomAccessFile, offset: number, length: number): Promise<Contents> {
  try {
    const bytes = source.read(offset, length);
    return bytes[0] === Opcode.CHUNK ? await readChunk(bytes, source.name) : splitRecords(bytes);
  } catch (error) {
    if (error instanceof BagError) throw error;
    throw new BagError(
      "damaged",
      `${source.name} has a damaged chunk at byte ${offset}: ${messageOf(error)}`,
    );
  }
}

const blockReader =
  (source: RandomAccessFile, offset: number, length: number): Block["read"] =>
  async () =>
    (await readAt(source, offset, length)).messages;

/** Undefined unless the file has an intact summary that lists its chunks. */
async function readSummary(source: RandomAccessFile): Promise<Index | undefined> {
  const readable = {
    size: async () => BigInt(source.size),
    read: async (offset: bigint, length: bigint) => source.read(Number(offset), Number(length)),
  };
  try {
    const reader = await McapIndexedReader.Initialize({ readable });
    const { statistics, chunkIndexes, channelsById, schemasById } = reader;
    if (!statistics) return undefined;
    const { messageCount, channelMessageCounts: counts } = statistics;
    if (messageCount > 0n && (chunkIndexes.length === 0 || counts.size === 0 || channelsById.size === 0))
      return undefined;
    let metadataText: string | undefined;
    for await (const { metadata } of reader.readMetadata({ name: "rosbag2" }))
      metadataText = metadata.get("serialized_metadata");
    return {
      startTime: statistics.messageStartTime,
      endTime: statistics.messageEndTime,
      messageCount: Number(messageCount),
      schemas: schemasById,
      channels: channelsById,
      counts,
      metadataText,
      problems: [],
      blocks: chunkIndexes.map((chunk) => ({
        startTime: chunk.messageStartTime,
        endTime: chunk.messageEndTime,
        channelIds: chunk.messageIndexOffsets.size > 0 ? [...chunk.messageIndexOffsets.keys()] : undefined,
        read: blockReader(source, Number(chunk.chunkStartOffset), Number(chunk.chunkLength)),
      })),
    };
  } catch (error) {
    if (error instanceof BagError) throw error;
    return undefined;
  }
}

/** Builds the index by reading records from the start, for as long as they are valid. A damaged chunk is skipped. */
async function scan(source: RandomAccessFile): Promise<Index> {
  const schemas = new Map<number, Schema>();
  const channels = new Map<number, Channel>();
  const total = new Statistics();
  const blocks: Block[] = [];
  const problems: string[] = [];
  let metadataText: string | undefined;

  const noteDeclaration = (bytes: Buffer): void => {
    const record = parseRecord(bytes);
    if (record?.type === "Schema") schemas.set(record.id, record);
    if (record?.type === "Channel") channels.set(record.id, record);
    if (record?.type === "Metadata" && record.name === "rosbag2")
      metadataText = record.metadata.get("serialized_metadata");
  };
  const indexRange = async (start: number, end: number): Promise<void> => {
    if (end === start) return;
    await nextTurn();
    try {
      const { messages, declarations } = await readAt(source, start, end - start);
      declarations.forEach(noteDeclaration);
      const statistics = new Statistics();
      for (const { channelId, logTime } of messages) {
        statistics.add(channelId, logTime);
        if (channels.has(channelId)) total.add(channelId, logTime);
      }
      if (messages.length > 0) blocks.push(statistics.toBlock(blockReader(source, start, end - start)));
    } catch (error) {
      if (error instanceof BagError && error.code !== "damaged") throw error;
      if (problems.length < MAX_PROBLEMS) problems.push(messageOf(error));
    }
  };

  let offset = MCAP_MAGIC.length;
  // Records outside chunks are gathered into blocks. This is where the block that is being gathered starts.
  let unindexedStart = offset;
  let isComplete = false;
  while (!isComplete) {
    const prefix = source.read(offset, PREFIX_BYTES);
    // A power cut can leave zeros where the file was about to grow.
    if (prefix.length < PREFIX_BYTES || prefix[0] === 0) break;
    const end = offset + recordLength(prefix);
    const isUnchunked =
      prefix[0] === Opcode.MESSAGE || prefix[0] === Opcode.SCHEMA || prefix[0] === Opcode.CHANNEL;
    if (!isUnchunked || offset - unindexedStart >= BLOCK_BYTES) {
      await indexRange(unindexedStart, offset);
      unindexedStart = offset;
    }
    if (prefix[0] === Opcode.CHUNK) await indexRange(offset, Math.min(end, source.size));
    if (end > source.size) break;
    try {
      if (prefix[0] === Opcode.METADATA) noteDeclaration(source.read(offset, end - offset));
    } catch {
      problems.push(`${source.name} has damaged metadata at byte ${offset}`);
    }
    isComplete = prefix[0] === Opcode.FOOTER && end + MCAP_MAGIC.length <= source.size;
    offset = end;
    if (!isUnchunked) unindexedStart = end;
  }
  await indexRange(unindexedStart, offset);
  if (!isComplete) problems.push(`${source.name} is cut short: it ends unfinished after byte ${offset}`);
  const { startTime, endTime, messageCount, byChannel: counts } = total;
  return { startTime, endTime, messageCount, schemas, channels, counts, blocks, metadataText, problems };
}

function describeChannel(channel: Channel, schema: Schema | undefined, messageCount: number): StoredChannel {
  const { metadata } = channel;
  const stored = {
    name: channel.topic,
    typeName: schema?.name ?? "",
    typeHash: metadata.get("topic_type_hash") ?? "",
    format: channel.messageEncoding,
    qos: fromStoredQos(metadata.get("offered_qos_profiles")),
    definition:
      // rosbag2 writes an empty schema for a type that it does not know.
      schema && schema.data.length > 0
        ? { encoding: schema.encoding, text: new TextDecoder().decode(schema.data) }
        : undefined,
  };
  const topic = fromStored(stored, metadata.get(CHANNEL_TYPE_KEY));
  return { topic, messageCount, isWrapped: topic !== stored };
}

/** Reads only the summary, if there is one. */
export async function openMcap(source: RandomAccessFile): Promise<Storage> {
  const { schemas, channels, counts, ...rest } = (await readSummary(source)) ?? (await scan(source));
  const described = Array.from(channels, ([id, channel]): [number, StoredChannel] => [
    id,
    describeChannel(channel, schemas.get(channel.schemaId), Number(counts.get(id) ?? 0)),
  ]);
  return { kind: "mcap", ...rest, channels: new Map(described) };
}
