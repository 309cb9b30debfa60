import { appendFile, rename } from "node:fs/promises";
import { homedir, hostname } from "node:os";
import { join, resolve } from "node:path";
import type { Environment } from "../description.ts";

const MS_PER_MINUTE = 60_000;

/** Where ROS would put a launch's logs, in a folder named as it would be. */
export function newLogFolder(env: Environment): string {
  const root = env.ROS_LOG_DIR || join(env.ROS_HOME || "~/.ros", "log");
  const now = new Date();
  // Shifted so that toISOString, which gives UTC, shows the local time.
  const local = new Date(now.getTime() - now.getTimezoneOffset() * MS_PER_MINUTE);
  const stampInMs = local.toISOString().replace(/Z$/, "").replace(/\D/g, "-");
  const expandedRoot = root.replace(/^~(?=\/|$)/, () => homedir());
  // ROS's stamp is in microseconds.
  return resolve(expandedRoot, `${stampInMs}000-${hostname()}-${process.pid}`);
}

export interface LogLimits {
  /** At this size the file is renamed to `<path>.1`, replacing any older one, and a new file begins. */
  readonly fileBytes: number;
  /** Once this much is waiting for a slow disk, further lines are dropped and counted. */
  readonly pendingBytes: number;
}

const LIMITS: LogLimits = { fileBytes: 32 * 1024 * 1024, pendingBytes: 4 * 1024 * 1024 };

/** A log that never holds up or stops the processes, whatever the disk does. */
export class LogFile {
  readonly #path: string;
  readonly #onError: (error: unknown) => void;
  readonly #limits: LogLimits;
  #pending = "";
  #dropped = 0;
  #size = 0;
  #hasFailed = false;
  #writing: Promise<void> | undefined;

  /** `onError` is called once. Later lines are still tried, as space may come back. */
  constructor(path: string, onError: (error: unknown) => void, limits: LogLimits = LIMITS) {
    this.#path = path;
    this.#onError = onError;
    this.#limits = limits;
  }

  write(line: string): void {
    if (this.#pending.length > this.#limits.pendingBytes) this.#dropped++;
    else this.#pending += `${(Date.now() / 1000).toFixed(3)} ${line}\n`;
    if (!this.#writing) this.#writing = this.#drain();
  }

  async flush(): Promise<void> {
    await this.#writing;
  }

  async #drain(): Promise<void> {
    while (this.#pending !== "") {
      const dropNotice =
        this.#dropped > 0 ? `(${this.#dropped} lines were dropped, as the disk did not keep up)\n` : "";
      const bytes = Buffer.from(this.#pending + dropNotice);
      this.#pending = "";
      this.#dropped = 0;
      try {
        if (this.#size >= this.#limits.fileBytes) {
          this.#size = 0;
          await rename(this.#path, `${this.#path}.1`);
        }
        await appendFile(this.#path, bytes);
        this.#size += bytes.length;
      } catch (error) {
        const isFirst = !this.#hasFailed;
        this.#hasFailed = true;
        if (isFirst) this.#onError(error);
      }
    }
    this.#writing = undefined;
  }
}
