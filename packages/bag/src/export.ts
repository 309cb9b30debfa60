// A bag as lines of text, for spreadsheets, PlotJuggler and scripts.
import { toJson } from "@bogie/util/json";
import { printable } from "@bogie/util/printable";
import type { Bag, ReadOptions } from "./bag.ts";
import { BagError, messageOf } from "./errors.ts";
import { formatSeconds } from "./times.ts";
import { type BagMessage, type BagTopic, decodeMessage, whyUndecodable } from "./topic.ts";

/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;

export interface ExportOptions extends ReadOptions {
  readonly topics: readonly BagTopic[];
  /** CSV gives an array's elements a column each, up to this many. */
  readonly maxArray: number;
  readonly signal: AbortSignal;
  /** For each message whose bytes do not fit its type. */
  onInvalid(topic: BagTopic, reason: string): void;
  /** For each array that is cut at `maxArray`, by its column's name. */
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

/** Spreadsheets run what begins with one of these, even in quotes, unless an apostrophe comes first. */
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

function flatten(
  value: unknown,
  path: string,
  options: ExportOptions,
  take: (column: string, value: unknown) => void,
): void {
  if (typeof value !== "object" || value === null) take(path, value);
  else if (isList(value)) {
    if (value.length > options.maxArray) options.onLongArray(path.replace(/\[\d+\]/g, "[]"));
    for (let index = 0; index < Math.min(value.length, options.maxArray); index++)
      flatten(value[index], `${path}[${index}]`, options, take);
  } else
    for (const [name, member] of Object.entries(value)) flatten(member, `${path}/${name}`, options, take);
}

/** Arrays vary in length, so the bag is read once just to find the columns. */
async function findColumns(bag: Bag, options: ExportOptions): Promise<string[]> {
  const byTopic = new Map(options.topics.map((topic) => [topic, new Set<string>()]));
  let count = 2;
  for await (const message of bag.messages({ ...options, onDamage: () => {} })) {
    options.signal.throwIfAborted();
    const columns = byTopic.get(message.topic);
    const decoded = decodeOrReport(message, () => {});
    if (!columns || !decoded) continue;
    flatten(decoded.value, message.topic.name, options, (column) => {
      if (!columns.has(column) && ++count > MAX_COLUMNS)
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
  const places = new Map(columns.map((column, index) => [column, index]));
  yield ["time", "topic", ...columns.map(textCell)].join();
  for await (const message of bag.messages(options)) {
    options.signal.throwIfAborted();
    const decoded = decodeOrReport(message, options.onInvalid);
    if (!decoded) continue;
    const cells = new Array<string>(columns.length).fill("");
    flatten(decoded.value, message.topic.name, options, (column, value) => {
      const place = places.get(column);
      if (place !== undefined) cells[place] = cell(value);
    });
    yield [formatSeconds(message.logTime), textCell(message.topic.name), ...cells].join();
  }
}
