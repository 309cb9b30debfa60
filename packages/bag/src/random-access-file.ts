import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { BagError, fileError } from "./errors.ts";
import { MAX_RECORD_BYTES } from "./storage.ts";

/** A file that is read at any offset. It is opened on demand, as a split bag may have thousands. */
export class RandomAccessFile {
  /** The path to show in errors. It differs from the real path when that is a decompressed copy. */
  readonly name: string;
  readonly size: number;
  readonly #path: string;
  #descriptor: number | undefined;

  constructor(path: string, name: string = path) {
    this.name = name;
    this.#path = path;
    const stats = fstatSync(this.#open());
    this.size = stats.size;
    if (stats.isFile()) return;
    this.release();
    throw new BagError("unsupported", `${name} is not a file`);
  }

  /** Reads `length` bytes at `offset`, or fewer if the file ends first. */
  read(offset: number, length: number): Buffer {
    const wanted = Math.max(0, Math.min(length, this.size - offset));
    if (wanted > MAX_RECORD_BYTES) throw new RangeError(`a record is over ${MAX_RECORD_BYTES} bytes`);
    const bytes = Buffer.allocUnsafeSlow(wanted);
    try {
      let filled = 0;
      while (filled < wanted) {
        const count = readSync(this.#open(), bytes, filled, wanted - filled, offset + filled);
        if (count === 0) break;
        filled += count;
      }
      return bytes.subarray(0, filled);
    } catch (error) {
      throw fileError(error, "read", this.name);
    }
  }

  /** Closes the file until the next read. */
  release(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): number {
    try {
      // Opening a named pipe would otherwise wait for ever.
      this.#descriptor ??= openSync(this.#path, constants.O_RDONLY | constants.O_NONBLOCK);
      return this.#descriptor;
    } catch (error) {
      throw fileError(error, "read", this.name);
    }
  }
}
