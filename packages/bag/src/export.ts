// A bag as lines of text, for spreadsheets, PlotJuggler and scripts.
import { messageOf } from "@bogie/util/errors";
import { toJson } from "@bogie/util/json";
import { printable } from "@bogie/util/printable";
import type { Bag, ReadOptions } from "./bag.ts";
import { BagError } from "./errors.ts";
import { formatSeconds } from "./times.ts";
import { type BagMessage, type BagTopic, decodeMessage, whyUndecodable } from "./topic.ts";

/** The column limit of common spreadsheets. */
const MAX_COLUMNS = 16_384;
/** The columns `time` and `topic`. */
const FIXED_COLUMNS = 2;

export interface ExportOptions extends ReadOptions {
  readonly topics: readonly BagTopic[];
  /** CSV gives an array's elements a column each, up to this many. */
  readonly maxArray: number;
  readonly signal: AbortSignal;
  /** Called for each message whose bytes do not fit its type. */
  onInvalid(topic: BagTopic, reason: string): void;
  /** Called with the column's name for each array that is truncated at `maxArray`. */
  onLongArray(column: string): void;
}

function decodeOrReport(
  message: BagMessage,
  onInvalid: ExportOptions["onInvalid"],
): { value: unknown } | undefined {
  if (whyUndecodable(message.topic)) return undefined;
  try {
    return { value: decodeMessage(message) };
  } catch (error) {
    onInvalid(message.topic, messageOf(error));
    return undefined;
  }
}

/** A message that cannot be decoded keeps its bytes, as `base64`. */
export async function* jsonLines(bag: Bag, options: ExportOptions): AsyncGenerator<string> {
  for await (const message of bag.messages(options)) {
    options.signal.throwIfAborted();
    const { topic, logTime, publishTime, data } = message;
    const decoded = decodeOrReport(message, options.onInvalid);
    const body = decoded ? { message: decoded.value } : { base64: Buffer.from(data).toString("base64") };
    yield toJson({ topic: topic.name, type: topic.typeName, logTime, publishTime, ...body });
  }
}

/** A spreadsheet runs a cell that matches this as a formula, even in quotes. A leading apostrophe prevents that. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\n]/;

function textCell(text: string): string {
  const safe = printable(text);
  return `"${FORMULA.test(safe) ? "'" : ""}${safe.replaceAll('"', '""')}"`;
}

function cell(value: unknown): string {
  if (typeof value === "string") return textCell(value);
  if (typeof value === "boolean") return value ? "1" : "0";
  // A spreadsheet would take -Infinity for a formula. Programs read these two as the infinities.
  if (value === Number.POSITIVE_INFINITY) return "1e999";
  if (value === Number.NEGATIVE_INFINITY) return "-1e999";
  return value === null || value === undefined ? "" : String(value);
}

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** Calls `onField` for each scalar inside `value`, with a column name such as `/odom/pose/covariance[0]`. */
function flatten(
  value: unknown,
  path: string,
  options: ExportOptions,
  onField: (column: string, value: unknown) => void,
): void {
  if (typeof value !== "object" || value === null) onField(path, value);
  else if (isList(value)) {
    if (value.length > options.maxArray) options.onLongArray(path.replace(/\[\d+\]/g, "[]"));
    for (let index = 0; index < Math.min(value.length, options.maxArray); index++)
      flatten(value[index], `${path}[${index}]`, options, onField);
  } else
    for (const [name, member] of Object.entries(value)) flatten(member, `${path}/${name}`, options, onField);
}

/** Arrays vary in length, so the bag is read once just to find the columns. */
async function findColumns(bag: Bag, options: ExportOptions): Promise<string[]> {
  const byTopic = new Map(options.topics.map((topic) => [topic, new Set<string>()]));
  let count = FIXED_COLUMNS;
  for await (const message of bag.messages({ ...options, onDamage: () => {} })) {
    options.signal.throwIfAborted();
    const columns = byTopic.get(message.topic);
    const decoded = decodeOrReport(message, () => {});
    if (!columns || !decoded) continue;
    flatten(decoded.value, message.topic.name, options, (column) => {
      if (columns.has(column)) return;
      count++;
      if (count > MAX_COLUMNS)
        throw new BagError(
          "invalid",
          `the table would have over ${MAX_COLUMNS} columns. Choose fewer topics`,
        );
      columns.add(column);
    });
  }
  return [...new Set([...byTopic.values()].flatMap((columns) => [...columns]))];
}

/** One table, with a row for each message and a column for each field of each topic. */
export async function* csvLines(bag: Bag, options: ExportOptions): AsyncGenerator<string> {
  const columns = await findColumns(bag, options);
  const columnIndexes = new Map(columns.map((column, index) => [column, index]));
  yield ["time", "topic", ...columns.map(textCell)].join();
  for await (const message of bag.messages(options)) {
    options.signal.throwIfAborted();
    const decoded = decodeOrReport(message, options.onInvalid);
    if (!decoded) continue;
    const cells = new Array<string>(columns.length).fill("");
    flatten(decoded.value, message.topic.name, options, (column, value) => {
      const index = columnIndexes.get(column);
      if (index !== undefined) cells[index] = cell(value);
    });
    yield [formatSeconds(message.logTime), textCell(message.topic.name), ...cells].join();
  }
}
