// Reads a bag in rosbag2's sqlite3 storage format.

import { statSync } from "node:fs";
import { messageOf } from "@bogie/util/errors";
import { BagError } from "../errors.ts";
import { fromStoredQos } from "../qos.ts";
import type { RandomAccessFile } from "../random-access-file.ts";
import {
  BLOCK_BYTES,
  type Block,
  Statistics,
  type Storage,
  type StoredChannel,
  type StoredMessage,
} from "../storage.ts";
import { fromStored } from "../stored-topic.ts";
import { textOf } from "../yaml.ts";
import { Database, type Row, type Table } from "./database.ts";

/** Reads all rows of a small table, as text by column name. */
function readTable(database: Database, table: Table | undefined): Record<string, string>[] {
  if (!table) return [];
  return Array.from(database.rows(table.rootPage), (row) => {
    const named = row.values().map((value, index) => [table.columns[index], textOf(value)]);
    return { ...Object.fromEntries(named), id: String(row.id) };
  });
}

/** The columns are id, topic_id, timestamp and data. Leaving out the data avoids reading overflow pages. */
function readMessage(row: Row, { withData }: { readonly withData: boolean }): StoredMessage {
  const [, topicId, logTime, data] = row.values(withData ? 4 : 3);
  if (typeof logTime !== "bigint") throw new Error(`message ${row.id} has no time`);
  const bytes = data instanceof Uint8Array ? data : new Uint8Array();
  return { channelId: Number(topicId), logTime, publishTime: logTime, data: bytes };
}

/** Scans the `messages` table, and groups its leaf pages into blocks. */
function indexMessages(
  database: Database,
  table: Table,
): { total: Statistics; blocks: Block[]; isDamaged: boolean } {
  const blocks: Block[] = [];
  const index = { total: new Statistics(), blocks, isDamaged: database.isTruncated };
  const onDamage = (): void => {
    index.isDamaged = true;
  };
  let current: { statistics: Statistics; leaves: number[]; bytes: number } = {
    statistics: new Statistics(),
    leaves: [],
    bytes: 0,
  };
  const lostRows = new Set<number>();
  const endBlock = (): void => {
    const { statistics, leaves } = current;
    const read = async (): Promise<StoredMessage[]> =>
      leaves
        .flatMap((leaf) => database.rowsOf(leaf))
        .filter(({ id }) => !lostRows.has(id))
        .map((row) => readMessage(row, { withData: true }));
    if (statistics.messageCount > 0) index.blocks.push(statistics.toBlock(read));
    current = { statistics: new Statistics(), leaves: [], bytes: 0 };
  };
  for (const leaf of database.leaves(table.rootPage, onDamage)) {
    for (const row of database.rowsOf(leaf)) {
      try {
        // In a truncated file, read the data too, to find the rows whose overflow pages are missing.
        const { channelId, logTime } = readMessage(row, { withData: database.isTruncated });
        current.statistics.add(channelId, logTime);
        index.total.add(channelId, logTime);
        current.bytes += row.bytes;
      } catch {
        lostRows.add(row.id);
        onDamage();
      }
    }
    current.leaves.push(leaf);
    if (current.bytes >= BLOCK_BYTES) endBlock();
  }
  endBlock();
  return index;
}

function readBag(source: RandomAccessFile): Storage {
  const database = new Database(source);
  const tables = database.tables();
  const messages = tables.get("messages");
  if (!messages || !tables.has("topics"))
    throw new BagError("unsupported", `${source.name} is an SQLite database, but not a bag`);
  const { total, blocks, isDamaged } = indexMessages(database, messages);
  const definitions = readTable(database, tables.get("message_definitions"));
  const channels = new Map<number, StoredChannel>();
  for (const row of readTable(database, tables.get("topics"))) {
    const { encoding = "", encoded_message_definition: text } =
      definitions.find(({ topic_type }) => topic_type === row.type) ?? {};
    const stored = {
      name: row.name ?? "",
      typeName: row.type ?? "",
      typeHash: row.type_description_hash ?? "",
      format: row.serialization_format ?? "",
      qos: fromStoredQos(row.offered_qos_profiles),
      definition: text ? { encoding, text } : undefined,
    };
    const topic = fromStored(stored);
    const id = Number(row.id);
    channels.set(id, { topic, messageCount: total.byChannel.get(id) ?? 0, isWrapped: topic !== stored });
  }
  const problems = isDamaged ? [`${source.name} is cut short or damaged`] : [];
  if (statSync(`${source.name}-wal`, { throwIfNoEntry: false })?.size)
    problems.push(`${source.name}-wal holds more messages, which opening the file with sqlite3 merges in`);
  const { startTime, endTime, messageCount } = total;
  const metadataText = readTable(database, tables.get("metadata")).at(-1)?.metadata;
  return { kind: "sqlite3", startTime, endTime, messageCount, channels, blocks, metadataText, problems };
}

export function openSqlite(source: RandomAccessFile): Storage {
  const explain = (error: unknown): BagError =>
    error instanceof BagError
      ? error
      : new BagError("damaged", `${source.name} is damaged: ${messageOf(error)}`);
  try {
    const storage = readBag(source);
    const blocks = storage.blocks.map((block) => ({
      ...block,
      read: () => block.read().catch((error) => Promise.reject(explain(error))),
    }));
    return { ...storage, blocks };
  } catch (error) {
    throw explain(error);
  }
}
