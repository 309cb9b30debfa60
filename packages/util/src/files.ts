import { readFileSync, statSync } from "node:fs";

const DEFAULT_MAX_BYTES = 16 * 1024 * 1024;

export class FileTooLargeError extends Error {
  override readonly name: string = "FileTooLargeError";
}

/** False for a folder, and for a path that does not exist or cannot be reached. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Reads a whole file, unless it has more than `limit` bytes. */
export function readLimited(path: string, limit: number = DEFAULT_MAX_BYTES): Uint8Array {
  if (statSync(path).size > limit) throw new FileTooLargeError(`${path} is over the limit of ${limit} bytes`);
  return readFileSync(path);
}
