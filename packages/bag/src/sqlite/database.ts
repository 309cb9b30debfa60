// Walks the tables of an SQLite file, by https://www.sqlite.org/fileformat2.html. The WebAssembly builds of SQLite
// either need the whole file in memory or leave a lock beside it, and none reads one that is cut short.
import type { RandomAccessFile } from "../random-access-file.ts";

const INTERIOR_TABLE_PAGE = 5;
const LEAF_TABLE_PAGE = 13;
const FILE_HEADER_BYTES = 100;
/** The offsets of the fields of the database header. */
const FILE_HEADER = { pageSize: 16, reservedSpace: 20, pageCount: 28 };
/** The offsets of the fields of a b-tree page's header, and that header's size for each kind of page. */
const PAGE_HEADER = { cellCount: 3, rightMostPointer: 8, leafSize: 8, interiorSize: 12 };
const MIN_USABLE_SIZE = 480;
/** The root page of the table `sqlite_schema`. */
const SCHEMA_PAGE = 1;
/** An overflow page starts with the number of the next one. */
const OVERFLOW_POINTER_BYTES = 4;
/** The serial types of the record format. From `firstBlob` up, even types are blobs and odd ones are text. */
const SERIAL_TYPE = { int64: 6, float64: 7, zero: 8, one: 9, firstBlob: 12 };
/** The sizes of the serial types 0 to 7: null, six integers and a float. */
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8];

export type Value = null | bigint | number | string | Uint8Array;

export interface Row {
  readonly id: number;
  /** The size of the row's payload. */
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

  /** Reads SQLite's big-endian varint: up to eight bytes of 7 bits each, and a ninth of 8 bits. */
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

function sizeOf(type: number): number {
  if (type >= SERIAL_TYPE.firstBlob) return Math.floor((type - SERIAL_TYPE.firstBlob) / 2);
  return FIXED_SIZES[type] ?? 0;
}

function readValue(type: number, bytes: Buffer): Value {
  if (type >= SERIAL_TYPE.firstBlob) {
    const isText = type % 2 !== 0;
    return isText ? bytes.toString() : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
  if (type === SERIAL_TYPE.zero) return 0n;
  if (type === SERIAL_TYPE.one) return 1n;
  if (type === SERIAL_TYPE.float64) return bytes.readDoubleBE();
  if (type === SERIAL_TYPE.int64) return bytes.readBigInt64BE();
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
  readonly #source: RandomAccessFile;
  readonly #pageSize: number;
  /** The page size, less the space that extensions reserve. */
  readonly #usableSize: number;
  /** Whether the file is shorter than its header says. */
  readonly isTruncated: boolean;

  constructor(source: RandomAccessFile) {
    const header = source.read(0, FILE_HEADER_BYTES);
    this.#source = source;
    const storedPageSize = header.readUInt16BE(FILE_HEADER.pageSize);
    // 65,536 does not fit in the field, and is stored as 1.
    this.#pageSize = storedPageSize === 1 ? 65_536 : storedPageSize;
    this.#usableSize = this.#pageSize - header.readUInt8(FILE_HEADER.reservedSpace);
    if (this.#usableSize < MIN_USABLE_SIZE) throw new Error("its page size is impossible");
    this.isTruncated = header.readUInt32BE(FILE_HEADER.pageCount) * this.#pageSize > source.size;
  }

  tables(): Map<string, Table> {
    const tables = new Map<string, Table>();
    for (const row of this.rows(SCHEMA_PAGE)) {
      const [type, name, , rootPage, sql] = row.values();
      if (type !== "table") continue;
      // In CREATE TABLE, a column's name is the first word after the opening bracket or a comma.
      const columns = Array.from(String(sql).matchAll(/[(,]\s*["`[]?(\w+)/g), ([, column = ""]) => column);
      tables.set(String(name), { rootPage: Number(rootPage), columns });
    }
    return tables;
  }

  *rows(rootPage: number): Iterable<Row> {
    for (const leaf of this.leaves(rootPage)) yield* this.rowsOf(leaf);
  }

  /** The numbers of a table's leaf pages, in row order. With `onDamage`, unreadable pages are skipped. */
  *leaves(rootPage: number, onDamage?: () => void): Iterable<number> {
    const interiors = new Set<number>();
    const waiting = [rootPage];
    for (let number = waiting.pop(); number !== undefined; number = waiting.pop()) {
      try {
        const { page, start, cells } = this.#treePage(number);
        if (page[start] === INTERIOR_TABLE_PAGE) {
          if (interiors.has(number)) throw new Error("its pages form a loop");
          interiors.add(number);
          waiting.push(
            page.readUInt32BE(start + PAGE_HEADER.rightMostPointer),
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
      const localEnd = cursor.offset + this.#localPayloadSize(bytes);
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
    if (page[start] !== INTERIOR_TABLE_PAGE && page[start] !== LEAF_TABLE_PAGE)
      throw new Error(`page ${number} is not a table's`);
    const pointers =
      start + (page[start] === LEAF_TABLE_PAGE ? PAGE_HEADER.leafSize : PAGE_HEADER.interiorSize);
    const length = page.readUInt16BE(start + PAGE_HEADER.cellCount);
    return {
      page,
      start,
      cells: Array.from({ length }, (_, index) => page.readUInt16BE(pointers + 2 * index)),
    };
  }

  /** How much of a payload is on the leaf page. The rest is on overflow pages. The formulas are the file format's. */
  #localPayloadSize(bytes: number): number {
    const maxLocal = this.#usableSize - 35;
    if (bytes <= maxLocal) return bytes;
    const minLocal = Math.floor(((this.#usableSize - 12) * 32) / 255) - 23;
    // This size leaves the last overflow page exactly full.
    const preferred = minLocal + ((bytes - minLocal) % (this.#usableSize - OVERFLOW_POINTER_BYTES));
    return preferred <= maxLocal ? preferred : minLocal;
  }

  #withOverflow(local: Buffer, bytes: number, firstPage: number): Buffer {
    if (bytes > this.#source.size) throw new Error("a row is longer than the file");
    const record = Buffer.alloc(bytes);
    let filled = local.copy(record);
    for (let next = firstPage; filled < bytes; ) {
      const page = this.#page(next);
      filled += page.copy(record, filled, OVERFLOW_POINTER_BYTES, this.#usableSize);
      next = page.readUInt32BE(0);
    }
    return record;
  }
}
