// Parses MCAP's Message and Chunk records in place. @mcap/core would copy each twice, and cannot continue after
// damage.
import { crc32 } from "node:zlib";
import { McapStreamReader, Opcode, type TypedMcapRecord } from "@mcap/core";
import { BagError } from "../errors.ts";
import { MAX_RECORD_BYTES, type StoredMessage } from "../storage.ts";
import { decompress } from "../zstd.ts";

/** Every record starts with a 1-byte opcode and the 8-byte length of its content. */
export const PREFIX_BYTES = 9;

/** The offsets of a Message record's fields, from its opcode. */
const MESSAGE = { channelId: 9, logTime: 15, publishTime: 23, data: 31 };
/** The offsets of a Chunk record's fields. After the compression's name come the records' length and the records. */
const CHUNK = { uncompressedSize: 25, uncompressedCrc: 33, compressionLength: 37, compression: 41 };
export const RECORDS_LENGTH_BYTES = 8;

export const recordLength = (bytes: Buffer, offset = 0): number =>
  PREFIX_BYTES + bytes.readUInt32LE(offset + 1) + bytes.readUInt32LE(offset + 5) * 2 ** 32;

export function parseRecord(record: Uint8Array): TypedMcapRecord | undefined {
  const reader = new McapStreamReader({ noMagicPrefix: true });
  reader.append(record);
  return reader.nextRecord();
}

export interface Contents {
  readonly messages: StoredMessage[];
  /** Schemas and channels. */
  readonly declarations: Buffer[];
}

/** Splits the records of a chunk, or a run of records outside chunks. The last may be incomplete if `isTruncated`. */
export function splitRecords(
  bytes: Buffer,
  { isTruncated = false }: { readonly isTruncated?: boolean } = {},
): Contents {
  const contents: Contents = { messages: [], declarations: [] };
  let offset = 0;
  while (offset + PREFIX_BYTES <= bytes.length) {
    const end = offset + recordLength(bytes, offset);
    const opcode = bytes[offset];
    if (end > bytes.length || opcode === 0) break;
    if (opcode === Opcode.MESSAGE) {
      const dataStart = offset + MESSAGE.data;
      if (end < dataStart) break;
      contents.messages.push({
        channelId: bytes.readUInt16LE(offset + MESSAGE.channelId),
        logTime: bytes.readBigUInt64LE(offset + MESSAGE.logTime),
        publishTime: bytes.readBigUInt64LE(offset + MESSAGE.publishTime),
        data: new Uint8Array(bytes.buffer, bytes.byteOffset + dataStart, end - dataStart),
      });
    } else if (opcode === Opcode.SCHEMA || opcode === Opcode.CHANNEL) {
      contents.declarations.push(bytes.subarray(offset, end));
    }
    offset = end;
  }
  if (offset < bytes.length && !isTruncated) throw new Error("its records are garbled");
  return contents;
}

/** Reads a Chunk record. A truncated chunk gives its complete messages, or none if it is compressed. */
export async function readChunk(record: Buffer, fileName: string): Promise<Contents> {
  if (record[0] !== Opcode.CHUNK) throw new Error("it is no chunk");
  const isTruncated = record.length < recordLength(record);
  const nameEnd =
    record.length < CHUNK.compression
      ? Number.POSITIVE_INFINITY
      : CHUNK.compression + record.readUInt32LE(CHUNK.compressionLength);
  const recordsStart = nameEnd + RECORDS_LENGTH_BYTES;
  if (isTruncated && recordsStart > record.length) return { messages: [], declarations: [] };
  const size = Number(record.readBigUInt64LE(CHUNK.uncompressedSize));
  const checksum = record.readUInt32LE(CHUNK.uncompressedCrc);
  const compression = record.toString("utf8", CHUNK.compression, nameEnd);
  let records = record.subarray(recordsStart, recordsStart + Number(record.readBigUInt64LE(nameEnd)));
  if (isTruncated) return splitRecords(compression === "" ? records : Buffer.alloc(0), { isTruncated });
  if (compression === "lz4")
    throw new BagError("unsupported", `${fileName} is compressed with lz4, and only zstd is read`);
  if (compression !== "" && compression !== "zstd") throw new Error("its compression is unknown");
  if (size > MAX_RECORD_BYTES) throw new Error(`it unpacks to over ${MAX_RECORD_BYTES} bytes`);
  if (compression === "zstd" && size > 0) {
    const decompressed = await decompress(records, size);
    records = Buffer.from(decompressed.buffer, decompressed.byteOffset, decompressed.length);
  }
  if (checksum !== 0 && crc32(records) !== checksum) throw new Error("its checksum is wrong");
  return splitRecords(size === 0 ? Buffer.alloc(0) : records);
}
