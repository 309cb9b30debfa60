import { join } from "node:path";
import { stampOf } from "@bogie/bag/times";
import { type Child, describeExit, startChild } from "@bogie/process";
import { bogieCommand } from "@bogie/process/installation";
import type { RecordingStatus } from "../api.ts";
import { HttpError } from "../gate/access.ts";

const LOG_LINES = 6;
/** How long a recorder is given to stop. One that is behind must first write all that it has queued. */
export const RECORDER_GRACE_MS = 70_000;

/** Runs one `bogie bag record` at a time. It is a separate process, so that recording never delays a drive command. */
export class Recording {
  readonly #folder: string;
  #child: Child | undefined;
  #path: string | null = null;
  #startedAt = 0;
  #endedAt = 0;
  #log: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  get status(): RecordingStatus {
    const isRunning = this.#child !== undefined;
    const end = isRunning ? performance.now() : this.#endedAt;
    const seconds = (end - this.#startedAt) / 1000;
    return { isRunning, path: this.#path, seconds, log: this.#log };
  }

  /** With no `topics`, it records every topic. */
  start(topics: readonly string[]): void {
    if (this.#child) throw new HttpError(409, "A recording is running already.");
    const invalid = topics.find((name) => !/^(\/\w+)+$/.test(name));
    if (invalid !== undefined)
      throw new HttpError(400, `${JSON.stringify(invalid)} is not a topic's full name.`);
    this.#path = join(this.#folder, `rosbag2_${stampOf(new Date())}`);
    this.#startedAt = performance.now();
    this.#log = [];
    const selection = topics.length > 0 ? topics : ["--all"];
    const [command = "", ...args] = bogieCommand("bag", "record", ...selection, "--output", this.#path);
    this.#child = startChild({
      command,
      args,
      graceMs: RECORDER_GRACE_MS,
      onLine: (line) => this.#appendToLog(line),
    });
    void this.#child.exited.then((exit) => {
      if (exit.code !== 0) this.#appendToLog(`The recorder ${describeExit(exit)}.`);
      this.#endedAt = performance.now();
      this.#child = undefined;
    });
  }

  async stop(): Promise<void> {
    await this.#child?.stop();
  }

  #appendToLog(line: string): void {
    this.#log = [...this.#log, line].slice(-LOG_LINES);
  }
}
