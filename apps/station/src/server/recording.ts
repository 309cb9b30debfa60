import { join } from "node:path";
import { stampOf } from "@bogie/bag/times";
import { bogieCommand } from "@bogie/launch/packages";
import { type Child, describeExit, startChild } from "@bogie/process";
import type { RecordingStatus } from "../api.ts";
import { Refusal } from "../gate/access.ts";

const LOG_LINES = 6;
/** A recorder that is behind takes this long at most to catch up. */
export const RECORDER_GRACE_MS = 70_000;

/** One `bogie bag record` at a time, in a process of its own so that it never holds up a command. */
export class Recording {
  readonly #folder: string;
  #child: Child | undefined;
  #path: string | null = null;
  #span = { from: 0, to: 0 };
  #log: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
  }

  get status(): RecordingStatus {
    const isRunning = this.#child !== undefined;
    const seconds = ((isRunning ? performance.now() : this.#span.to) - this.#span.from) / 1000;
    return { isRunning, path: this.#path, seconds, log: this.#log };
  }

  /** With no `topics`, it records all. */
  start(topics: readonly string[]): void {
    if (this.#child) throw new Refusal(409, "A recording is running already.");
    const odd = topics.find((name) => !/^(\/\w+)+$/.test(name));
    if (odd !== undefined) throw new Refusal(400, `${JSON.stringify(odd)} is not a topic's full name.`);
    this.#path = join(this.#folder, `rosbag2_${stampOf(new Date())}`);
    this.#span = { from: performance.now(), to: 0 };
    this.#log = [];
    const selection = topics.length > 0 ? topics : ["--all"];
    const [command = "", ...args] = bogieCommand("bag", "record", ...selection, "--output", this.#path);
    this.#child = startChild({
      command,
      args,
      graceMs: RECORDER_GRACE_MS,
      onLine: (line) => this.#note(line),
    });
    void this.#child.exited.then((exit) => {
      if (exit.code !== 0) this.#note(`The recorder ${describeExit(exit)}.`);
      this.#span.to = performance.now();
      this.#child = undefined;
    });
  }

  async stop(): Promise<void> {
    await this.#child?.stop();
  }

  #note(line: string): void {
    this.#log = [...this.#log, line].slice(-LOG_LINES);
  }
}
