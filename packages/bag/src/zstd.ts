// Two libraries are needed: the WebAssembly one cannot decompress a stream, and fzstd cannot compress. Both load on
// first use.

import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { messageOf } from "@bogie/util/errors";
import { BagError, fileError } from "./errors.ts";
import { MAX_RECORD_BYTES } from "./storage.ts";

export type Compress = (bytes: Uint8Array) => Uint8Array;

export async function loadCompressor(level: number): Promise<Compress> {
  const zstd = await (await import("@hpcc-js/wasm-zstd")).Zstd.load();
  return (bytes) => zstd.compress(bytes, level);
}

/** Throws if the bytes are not valid zstd. With `size`, the result has exactly that length. */
export async function decompress(bytes: Uint8Array, size?: number): Promise<Uint8Array> {
  const fzstd = await import("fzstd");
  if (size !== undefined) return fzstd.decompress(bytes, new Uint8Array(size));
  const parts: Uint8Array[] = [];
  let length = 0;
  new fzstd.Decompress((part) => {
    length += part.length;
    if (length > MAX_RECORD_BYTES) throw new Error(`it unpacks to over ${MAX_RECORD_BYTES} bytes`);
    parts.push(part);
  }).push(bytes, true);
  return Buffer.concat(parts);
}

/** Decompresses `source` into the new file `target`. Returns the problem, if the source ends early or is damaged. */
export async function decompressFile(source: string, target: string): Promise<string | undefined> {
  const { Decompress } = await import("fzstd");
  const output = await open(target, "wx");
  const parts: Uint8Array[] = [];
  const stream = new Decompress((part) => parts.push(part));
  const decompressPiece = async (piece: Uint8Array, isLast: boolean): Promise<string | undefined> => {
    let problem: string | undefined;
    try {
      stream.push(piece, isLast);
    } catch (error) {
      problem = `${source} cannot be unpacked to its end (${messageOf(error)})`;
    }
    for (const part of parts.splice(0)) {
      await output.writeFile(part).catch((error) => Promise.reject(fileError(error, "write", target)));
    }
    return problem;
  };
  try {
    // Small pieces, since zstd can expand one to 30,000 times its size.
    for await (const piece of createReadStream(source, { highWaterMark: 16 * 1024 })) {
      const problem = await decompressPiece(piece, false);
      if (problem) return problem;
    }
    return await decompressPiece(new Uint8Array(), true);
  } catch (error) {
    throw error instanceof BagError ? error : fileError(error, "read", source);
  } finally {
    await output.close();
  }
}
