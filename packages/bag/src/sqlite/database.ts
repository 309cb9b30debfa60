// Walks the tables of an SQLite file, by https://www.sqlite.org/fileformat2.html. The WebAssembly builds of SQLite
// either need the whole file in memory or leave a lock beside it, and none reads one that is cut short.
import type { Source } from "../source.ts";

const INTERIOR = 5;
const LEAF = 13;
const FILE_HEADER_BYTES = 100;
const INTEGER_BYTES = [0, 1, 2, 3, 4, 6, 8];

export type Value = null | bigint | number | string | Uint8Array;

export interface Row {
  readonly id: number;
  /** The length of its values together. */
  readonly bytes: number;
  /** The first `count` columns, or all. Throws if they are damaged. */
  values(count?: number): Value[];
}

export interface Table {
  readonly rootPage: number;
  readonly columns: readonly string[];
}

class Cursor {
  readonly #bytes: Buffer;
  offset: number;

  constructor(bytes: Buffer, offset: number) {
    this.#bytes = bytes;
    this.offset = offset;
  }

  varint(): number {
    let value = 0;
    for (let index = 0; index < 8; index++) {
      const byte = this.#bytes.readUInt8(this.offset++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    return value * 256 + this.#bytes.readUInt8(this.offset++);
  }
}

const sizeOf = (type: number): number =>
  type >= 12 ? Math.floor((type - 12) / 2) : type === 7 ? 8 : (INTEGER_BYTES[type] ?? 0);

function readValue(type: number, bytes: Buffer): Value {
  if (type >= 12)
    return type % 2 ? bytes.toString() : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 8 || type === 9) return BigInt(type - 8);
  if (type === 7) return bytes.readDoubleBE();
  if (type === 6) return bytes.readBigInt64BE();
  return bytes.length === 0 ? null : BigInt(bytes.readIntBE(0, bytes.length));
}

/** Undefined if `record` ends before the columns that are wanted. */
function readValues(record: Buffer, count: number): Value[] | undefined {
  const header = new Cursor(record, 0);
  const headerEnd = header.varint();
  if (headerEnd > record.length) return undefined;
  const values: Value[] = [];
  let offset = headerEnd;
  while (header.offset < headerEnd && values.length < count) {
    const type = header.varint();
    const end = offset + sizeOf(type);
    if (end > record.length) return undefined;
    values.push(readValue(type, record.subarray(offset, end)));
    offset = end;
  }
  return values;
}

export class Database {
  readonly #source: Source;
  readonly #pageSize: number;
  /** A page without the space that extensions reserve. */
  readonly #usable: number;
  /** By its header, the file should be longer. */
  readonly isCut: boolean;

  constructor(source: Source) {
    const header = source.read(0, FILE_HEADER_BYTES);
    this.#source = source;
    this.#pageSize = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
    this.#usable = this.#pageSize - header.readUInt8(20);
    if (this.#usable < 480) throw new Error("its page size is impossible");
    this.isCut = header.readUInt32BE(28) * this.#pageSize > source.size;
  }

  tables(): Map<string, Table> {
    const tables = new Map<string, Table>();
    for (const row of this.rows(1)) {
      const [type, name, , rootPage, sql] = row.values();
      if (type !== "table") continue;
      const columns = Array.from(String(sql).matchAll(/[(,]\s*["`[]?(\w+)/g), ([, column = ""]) => column);
      tables.set(String(name), { rootPage: Number(rootPage), columns });
    }
    return tables;
  }

  *rows(rootPage: number): Iterable<Row> {
    for (const leaf of this.leaves(rootPage)) yield* this.rowsOf(leaf);
  }

  /** The pages that hold a table's rows, in order. With `onDamage`, those that cannot be read are passed over. */
  *leaves(rootPage: number, onDamage?: () => void): Iterable<number> {
    const interiors = new Set<number>();
    const waiting = [rootPage];
    for (let number = waiting.pop(); number !== undefined; number = waiting.pop()) {
      try {
        const { page, start, cells } = this.#treePage(number);
        if (page[start] === INTERIOR) {
          if (interiors.has(number)) throw new Error("its pages form a loop");
          interiors.add(number);
          waiting.push(
            page.readUInt32BE(start + 8),
            ...cells.map((cell) => page.readUInt32BE(cell)).reverse(),
          );
          continue;
        }
      } catch (error) {
        if (!onDamage) throw error;
        onDamage();
        continue;
      }
      yield number;
    }
  }

  rowsOf(leaf: number): Row[] {
    const { page, cells } = this.#treePage(leaf);
    return cells.map((cell) => {
      const cursor = new Cursor(page, cell);
      const bytes = cursor.varint();
      const id = cursor.varint();
      const localEnd = cursor.offset + this.#localBytes(bytes);
      const local = page.subarray(cursor.offset, localEnd);
      const values = (count = Number.POSITIVE_INFINITY): Value[] => {
        const found =
          readValues(local, count) ??
          readValues(this.#withOverflow(local, bytes, page.readUInt32BE(localEnd)), count);
        if (!found) throw new Error(`row ${id} is garbled`);
        return found;
      };
      return { id, bytes, values };
    });
  }

  #page(number: number): Buffer {
    const page = number > 0 ? this.#source.read((number - 1) * this.#pageSize, this.#pageSize) : undefined;
    if (page?.length !== this.#pageSize) throw new Error(`page ${number} is missing`);
    return page;
  }

  #treePage(number: number): { page: Buffer; start: number; cells: number[] } {
    const page = this.#page(number);
    const start = number === 1 ? FILE_HEADER_BYTES : 0;
    if (page[start] !== INTERIOR && page[start] !== LEAF) throw new Error(`page ${number} is not a table's`);
    const pointers = start + (page[start] === LEAF ? 8 : 12);
    const length = page.readUInt16BE(start + 3);
    return {
      page,
      start,
      cells: Array.from({ length }, (_, index) => page.readUInt16BE(pointers + 2 * index)),
    };
  }

  /** How much of a row is on its own page. */
  #localBytes(bytes: number): number {
    const most = this.#usable - 35;
    const least = Math.floor(((this.#usable - 12) * 32) / 255) - 23;
    const filling = least + ((bytes - least) % (this.#usable - 4));
    return bytes <= most ? bytes : filling <= most ? filling : least;
  }

  #withOverflow(local: Buffer, bytes: number, firstPage: number): Buffer {
    if (bytes > this.#source.size) throw new Error("a row is longer than the file");
    const record = Buffer.alloc(bytes);
    let filled = local.copy(record);
    for (let next = firstPage; filled < bytes; ) {
      const page = this.#page(next);
      filled += page.copy(record, filled, 4, this.#usable);
      next = page.readUInt32BE(0);
    }
    return record;
  }
}
