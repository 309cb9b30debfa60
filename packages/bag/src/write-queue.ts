import { type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import { type BagError, fileError } from "./errors.ts";

/** Writes new files one after another, in the background. After a failure it writes nothing more. */
export class WriteQueue {
  /** Bytes that are queued, and not yet handed to the operating system. */
  waitingBytes = 0;
  failure: BagError | undefined;
  readonly #onFailure: (error: BagError) => void;
  #queue: Promise<void> = Promise.resolve();
  #file: FileHandle | undefined;
  #path = "";
  #syncing: Promise<void> | undefined;
  /** Whether anything was written since the last sync. */
  #isDirty = false;

  constructor(onFailure: (error: BagError) => void) {
    this.#onFailure = onFailure;
  }

  /** Closes the previous file and creates the next. The queue fails if `path` exists. */
  begin(path: string): void {
    this.end();
    this.#enqueue(async () => {
      this.#path = path;
      this.#file = await open(path, "wx");
      // Sync the folder, so that the new directory entry survives a power cut. Not every platform can, so errors are
      // ignored.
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
      // A short write gives no reason. Writing the rest either succeeds or throws the real error.
      if (written < bytes) await this.#file?.writeFile(Buffer.concat(parts).subarray(written));
      this.waitingBytes -= bytes;
      this.#isDirty = true;
    });
  }

  /** Starts an fdatasync after the writes queued so far. Later writes do not wait for it. */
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

  /** Syncs and closes the current file, even after a failure. */
  end(): void {
    this.#queue = this.#queue
      .then(async () => {
        const file = this.#file;
        this.#file = undefined;
        await file?.datasync().finally(() => file.close());
      })
      .catch((error) => this.#fail(error));
  }

  /** Resolves once the operating system has everything that was queued. Rejects if the queue has failed. */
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
