import { type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import { type BagError, fileError } from "./errors.ts";

/** Writes new files one after another, in the background. After a failure it writes nothing more. */
export class Disk {
  /** Given, but not yet handed to the system. */
  waitingBytes = 0;
  failure: BagError | undefined;
  readonly #onFailure: (error: BagError) => void;
  #queue: Promise<void> = Promise.resolve();
  #file: FileHandle | undefined;
  #path = "";
  #syncing: Promise<void> | undefined;
  #isDirty = false;

  constructor(onFailure: (error: BagError) => void) {
    this.#onFailure = onFailure;
  }

  /** Ends the file before. It is a failure if `path` exists. */
  begin(path: string): void {
    this.end();
    this.#enqueue(async () => {
      this.#path = path;
      this.#file = await open(path, "wx");
      // The file's name must outlast a power cut too. Not every system can do this, and it is no reason to stop.
      const folder = await open(dirname(path)).catch(() => undefined);
      void folder
        ?.sync()
        .finally(() => folder.close())
        .catch(() => {});
    });
  }

  write(parts: readonly Uint8Array[]): void {
    if (this.failure) return;
    const bytes = parts.reduce((sum, { length }) => sum + length, 0);
    this.waitingBytes += bytes;
    this.#enqueue(async () => {
      const written = (await this.#file?.writev([...parts]))?.bytesWritten ?? 0;
      // Only the attempt to write the rest tells why it was not written.
      if (written < bytes) await this.#file?.writeFile(Buffer.concat(parts).subarray(written));
      this.waitingBytes -= bytes;
      this.#isDirty = true;
    });
  }

  /** Has what was given so far put on the disk itself. Later writes do not wait for that. */
  sync(): void {
    this.#enqueue(async () => {
      if (this.#syncing || !this.#isDirty) return;
      this.#isDirty = false;
      this.#syncing = this.#file
        ?.datasync()
        .catch((error) => this.#fail(error))
        .finally(() => {
          this.#syncing = undefined;
        });
    });
  }

  end(): void {
    this.#queue = this.#queue
      .then(async () => {
        const file = this.#file;
        this.#file = undefined;
        await file?.datasync().finally(() => file.close());
      })
      .catch((error) => this.#fail(error));
  }

  /** Resolves once all that was given is with the system. Rejects with the failure. */
  async drain(): Promise<void> {
    await this.#queue;
    if (this.failure) throw this.failure;
  }

  #enqueue(job: () => Promise<void>): void {
    this.#queue = this.#queue
      .then(() => (this.failure ? undefined : job()))
      .catch((error) => this.#fail(error));
  }

  #fail(error: unknown): void {
    if (this.failure) return;
    this.failure = fileError(error, "write", this.#path);
    this.#onFailure(this.failure);
  }
}
