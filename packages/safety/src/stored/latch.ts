import { constants } from "node:fs";
import { access, mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@bogie/util/errors";
import { readState, StateWriter, stateFolder } from "./state-file.ts";

/** A slow disk may hold back the confirmation of a stop for this long. */
const WRITE_WAIT_MS = 250;

export const defaultLatchFile = (domainId: number, namespace: string): string =>
  join(stateFolder(domainId, namespace), "emergency_stop.json");

/** Keeps the emergency stop in a file, so that it outlasts a restart. */
export class Latch {
  /** Why the file cannot be read or written; undefined while it can. */
  problem: string | undefined;
  readonly #path: string;
  readonly #writer: StateWriter;
  #writesInProgress = 0;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(path: string) {
    this.#path = path;
    this.#writer = new StateWriter(path, { durable: true });
  }

  /** A change is on its way to the disk, and should not be confirmed yet. */
  get writing(): boolean {
    return this.#writesInProgress > 0;
  }

  /** Whether the stop is latched. It is, unless the file is missing or says `latched: false`. */
  async load(): Promise<boolean> {
    try {
      const state = await readState(this.#path);
      if (state && typeof state.latched !== "boolean")
        throw new Error("it does not say whether it is latched");
      await this.#checkWritable(state ? this.#path : dirname(this.#path));
      return state?.latched === true;
    } catch (error) {
      this.problem = `${this.#path} is unreadable (${messageOf(error)}), which counts as latched`;
      return true;
    }
  }

  /** Never rejects. Resolves when the file is written, or when that is taking long. */
  async store(latched: boolean): Promise<void> {
    this.#writesInProgress++;
    this.#lastWrite = this.#writer.write({ latched }).then(
      () => {
        this.problem = undefined;
      },
      (error) => this.#noteWriteError(error),
    );
    await Promise.race([this.#lastWrite, sleep(WRITE_WAIT_MS)]);
    this.#writesInProgress--;
  }

  /** Waits for what is being written. */
  close(): Promise<void> {
    return this.#lastWrite;
  }

  /** Reports a file that cannot be written at start-up, so that the first emergency stop does not discover it. */
  async #checkWritable(path: string): Promise<void> {
    try {
      await mkdir(dirname(this.#path), { recursive: true });
      await access(path, constants.W_OK);
    } catch (error) {
      this.#noteWriteError(error);
    }
  }

  #noteWriteError(error: unknown): void {
    this.problem = `${this.#path} cannot be written (${messageOf(error)}), so a restart forgets any change of the latch`;
  }
}
