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

/** The emergency stop's file. */
export class Latch {
  /** Why the file does not hold the latch's state. */
  problem: string | undefined;
  readonly #path: string;
  readonly #writer: StateWriter;
  #writes = 0;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(path: string) {
    this.#path = path;
    this.#writer = new StateWriter(path, { durable: true });
  }

  /** A change is on its way to the disk, and should not be confirmed yet. */
  get writing(): boolean {
    return this.#writes > 0;
  }

  /** Whether it is latched. Only a missing file, or one that plainly says so, means that it is not. */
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
    this.#writes++;
    this.#lastWrite = this.#writer.write({ latched }).then(
      () => {
        this.problem = undefined;
      },
      (error) => this.#cannotWrite(error),
    );
    await Promise.race([this.#lastWrite, sleep(WRITE_WAIT_MS)]);
    this.#writes--;
  }

  /** Waits for what is being written. */
  close(): Promise<void> {
    return this.#lastWrite;
  }

  /** Better known now than at the first emergency. */
  async #checkWritable(path: string): Promise<void> {
    await mkdir(dirname(this.#path), { recursive: true })
      .then(() => access(path, constants.W_OK))
      .catch((error) => this.#cannotWrite(error));
  }

  #cannotWrite(error: unknown): void {
    this.problem = `${this.#path} cannot be written (${messageOf(error)}), so a restart forgets any change of the latch`;
  }
}
