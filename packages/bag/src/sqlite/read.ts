import { statSync } from "node:fs";
import { BagError, messageOf } from "../errors.ts";
import { fromStoredQos } from "../qos.ts";
import type { Source } from "../source.ts";
import {
  BLOCK_BYTES,
  type Block,
  type Storage,
  type StoredChannel,
  type StoredMessage,
  Tally,
} from "../storage.ts";
import { fromStored } from "../stored-topic.ts";
import { textOf } from "../yaml.ts";
import { Database, type Row, type Table } from "./database.ts";

/** A small table's rows, by column. */
function readTable(database: Database, table: Table | undefined): Record<string, string>[] {
  if (!table) return [];
  return Array.from(database.rows(table.rootPage), (row) => {
    const named = row.values().map((value, index) => [table.columns[index], textOf(value)]);
    return { ...Object.fromEntries(named), id: String(row.id) };
  });
}

/** The columns are id, topic_id, timestamp and data. Without the last, a long message's pages are not read. */
function readMessage(row: Row, withData: boolean): StoredMessage {
  const [, topicId, logTime, data] = row.values(withData ? 4 : 3);
  if (typeof logTime !== "bigint") throw new Error(`message ${row.id} has no time`);
  const bytes = data instanceof Uint8Array ? data : new Uint8Array();
  return { channelId: Number(topicId), logTime, publishTime: logTime, data: bytes };
}

function indexMessages(
  database: Database,
  table: Table,
): { total: Tally; blocks: Block[]; isDamaged: boolean } {
  const found = { total: new Tally(), blocks: [] as Block[], isDamaged: database.isCut };
  const onDamage = (): void => {
    found.isDamaged = true;
  };
  let open = { tally: new Tally(), leaves: [] as number[], bytes: 0 };
  const lostRows = new Set<number>();
  const endBlock = (): void => {
    const { tally, leaves } = open;
    const read = async (): Promise<StoredMessage[]> =>
      leaves
        .flatMap((leaf) => database.rowsOf(leaf))
        .filter(({ id }) => !lostRows.has(id))
        .map((row) => readMessage(row, true));
    if (tally.messageCount > 0) found.blocks.push(tally.toBlock(read));
    open = { tally: new Tally(), leaves: [], bytes: 0 };
  };
  for (const leaf of database.leaves(table.rootPage, onDamage)) {
    for (const row of database.rowsOf(leaf)) {
      try {
        const { channelId, logTime } = readMessage(row, database.isCut);
        open.tally.add(channelId, logTime);
        found.total.add(channelId, logTime);
        open.bytes += row.bytes;
      } catch {
        lostRows.add(row.id);
        onDamage();
      }
    }
    open.leaves.push(leaf);
    if (open.bytes >= BLOCK_BYTES) endBlock();
  }
  endBlock();
  return found;
}

function readBag(source: Source): Storage {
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

export function openSqlite(source: Source): Storage {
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
