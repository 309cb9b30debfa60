// Messages and chunks are read here, in place: @mcap/core would copy each twice, and cannot go on after damage.
import { crc32 } from "node:zlib";
import { McapStreamReader, Opcode, type TypedMcapRecord } from "@mcap/core";
import { BagError } from "../errors.ts";
import { MAX_RECORD_BYTES, type StoredMessage } from "../storage.ts";
import { decompress } from "../zstd.ts";

/** An opcode, and the length of what follows. */
export const PREFIX_BYTES = 9;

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

/** The records of a chunk, or a run of loose ones. Only if it `isCut` may the last be incomplete. */
export function splitRecords(bytes: Buffer, isCut = false): Contents {
  const contents: Contents = { messages: [], declarations: [] };
  let offset = 0;
  while (offset + PREFIX_BYTES <= bytes.length) {
    const end = offset + recordLength(bytes, offset);
    const opcode = bytes[offset];
    if (end > bytes.length || opcode === 0) break;
    if (opcode === Opcode.MESSAGE) {
      if (end < offset + 31) break;
      contents.messages.push({
        channelId: bytes.readUInt16LE(offset + 9),
        logTime: bytes.readBigUInt64LE(offset + 15),
        publishTime: bytes.readBigUInt64LE(offset + 23),
        data: new Uint8Array(bytes.buffer, bytes.byteOffset + offset + 31, end - offset - 31),
      });
    } else if (opcode === Opcode.SCHEMA || opcode === Opcode.CHANNEL) {
      contents.declarations.push(bytes.subarray(offset, end));
    }
    offset = end;
  }
  if (offset < bytes.length && !isCut) throw new Error("its records are garbled");
  return contents;
}

/** Of a chunk that is cut short, gives the whole messages if it is not compressed, and nothing if it is. */
export async function readChunk(record: Buffer, fileName: string): Promise<Contents> {
  if (record[0] !== Opcode.CHUNK) throw new Error("it is no chunk");
  const isCut = record.length < recordLength(record);
  const nameEnd = record.length < 41 ? Number.POSITIVE_INFINITY : 41 + record.readUInt32LE(37);
  if (isCut && nameEnd + 8 > record.length) return { messages: [], declarations: [] };
  const size = Number(record.readBigUInt64LE(25));
  const checksum = record.readUInt32LE(33);
  const compression = record.toString("utf8", 41, nameEnd);
  let records = record.subarray(nameEnd + 8, nameEnd + 8 + Number(record.readBigUInt64LE(nameEnd)));
  if (isCut) return splitRecords(compression === "" ? records : Buffer.alloc(0), true);
  if (compression === "lz4")
    throw new BagError("unsupported", `${fileName} is compressed with lz4, and only zstd is read`);
  if (compression !== "" && compression !== "zstd") throw new Error("its compression is unknown");
  if (size > MAX_RECORD_BYTES) throw new Error(`it unpacks to over ${MAX_RECORD_BYTES} bytes`);
  if (compression === "zstd" && size > 0) {
    const unpacked = await decompress(records, size);
    records = Buffer.from(unpacked.buffer, unpacked.byteOffset, unpacked.length);
  }
  if (checksum !== 0 && crc32(records) !== checksum) throw new Error("its checksum is wrong");
  return splitRecords(size === 0 ? Buffer.alloc(0) : records);
}
