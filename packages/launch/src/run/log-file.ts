import { appendFile, rename } from "node:fs/promises";
import { homedir, hostname } from "node:os";
import { join, resolve } from "node:path";
import type { Environment } from "../description.ts";

/** Where ROS would put a launch's logs, in a folder named as it would be. */
export function newLogFolder(env: Environment): string {
  const root = env.ROS_LOG_DIR || join(env.ROS_HOME || "~/.ros", "log");
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const stamp = local.toISOString().slice(0, -1).replace(/\D/g, "-");
  return resolve(
    root.replace(/^~(?=\/|$)/, () => homedir()),
    `${stamp}000-${hostname()}-${process.pid}`,
  );
}

export interface LogLimits {
  /** At this size the file takes the place of `<path>.1`, and a new one begins. */
  readonly fileBytes: number;
  /** Lines that would make more than this wait for a slow disk are dropped and counted. */
  readonly waitingBytes: number;
}

const LIMITS: LogLimits = { fileBytes: 32 * 1024 * 1024, waitingBytes: 4 * 1024 * 1024 };

/** A log that never holds up or stops the processes, whatever the disk does. */
export class LogFile {
  readonly #path: string;
  readonly #onError: (error: unknown) => void;
  readonly #limits: LogLimits;
  #waiting = "";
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
    if (this.#waiting.length > this.#limits.waitingBytes) this.#dropped++;
    else this.#waiting += `${(Date.now() / 1000).toFixed(3)} ${line}\n`;
    this.#writing ??= this.#drain();
  }

  async flush(): Promise<void> {
    await this.#writing;
  }

  async #drain(): Promise<void> {
    while (this.#waiting !== "") {
      const loss =
        this.#dropped > 0 ? `(${this.#dropped} lines were dropped, as the disk did not keep up)\n` : "";
      const bytes = Buffer.from(this.#waiting + loss);
      this.#waiting = "";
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
