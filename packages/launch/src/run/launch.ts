import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describeExit } from "@bogie/process/child";
import type { ReadyDetails } from "@bogie/process/ready";
import { type Ending, type Supervised, supervise } from "@bogie/process/supervisor";
import { printableLine } from "@bogie/util/printable";
import type { Environment } from "../description.ts";
import type { Plan, ProcessStep, Step } from "../plan/types.ts";

export type Level = "INFO" | "WARNING" | "ERROR";

export interface LaunchOptions {
  /** A process's line, safe for a terminal and prefixed with `[name]`. `shown` says whether it belongs on the screen. */
  readonly onOutput: (line: string, shown: boolean) => void;
  /** The launch's own messages. `source` is the process that one is about, or "launch". */
  readonly onNotice?: (level: Level, source: string, text: string) => void;
}

export interface Stage {
  /** What each process signalled, by its name. Rejects with a `ProcessError` if one never becomes ready. */
  readonly ready: Promise<ReadonlyMap<string, ReadyDetails>>;
  /** Resolves when every process has exited and will not be restarted, and no timer is left. */
  readonly finished: Promise<void>;
  /** Cancels the timers, and stops the processes all at once. */
  stop(): Promise<void>;
}

/** Writes the plan's parameter files. Only their owner can read them, as they may hold secrets. */
export function writePlanFiles({ files }: Plan): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: 0o600 });
  }
}

/** The processes of one launch, in stages. */
export class Launch {
  /** Resolves, with the reason, when a required process ends or a shutdown action is reached. */
  readonly shutdownRequested: Promise<string>;
  /** The processes that failed and were not restarted. */
  readonly failed: string[] = [];
  readonly #options: LaunchOptions;
  readonly #stages: Stage[] = [];
  #requestShutdown: (reason: string) => void = () => {};
  #isEnding = false;

  constructor(options: LaunchOptions) {
    this.#options = options;
    this.shutdownRequested = new Promise((resolve) => {
      this.#requestShutdown = (reason) => {
        this.#isEnding = true;
        resolve(reason);
      };
    });
  }

  /** Starts the steps at once, unless the launch is ending. `env` gives further variables for each process. */
  start(steps: readonly Step[], env?: (process: ProcessStep) => Environment): Stage {
    const processes = new Map<Supervised, string>();
    const cancelTimers = new Set<() => void>();
    let isStopping = false;

    const perform = async (step: Step): Promise<unknown> => {
      if (this.#isEnding || isStopping) return undefined;
      switch (step.kind) {
        case "log":
          return this.#notice("INFO", "launch.user", step.text);
        case "shutdown":
          return this.#requestShutdown(step.text || "the launch file asked for it");
        case "timer":
          await new Promise<void>((resolve) => {
            const timer = setTimeout(resolve, step.delayMs);
            cancelTimers.add(() => {
              clearTimeout(timer);
              resolve();
            });
          });
          return Promise.all(step.steps.map(perform));
        case "process": {
          const supervised = this.#supervise(step, env?.(step));
          processes.set(supervised, step.name);
          return this.#onEnd(step, await supervised.ended);
        }
      }
    };
    const finished = Promise.all(steps.map(perform)).then(() => {});
    // By now `perform` has started every process but those in timers, which the stage does not wait for.
    const ready = Promise.all(
      [...processes].map(async ([{ ready }, name]) => [name, await ready] as const),
    ).then((entries) => new Map(entries));
    ready.catch(() => {}); // Nobody waits for a stage that is being stopped.

    const stage: Stage = {
      ready,
      finished,
      stop() {
        isStopping = true;
        for (const cancel of cancelTimers) cancel();
        for (const supervised of processes.keys()) void supervised.stop();
        return finished;
      },
    };
    this.#stages.push(stage);
    return stage;
  }

  /** Stops the stages one at a time, the last first, so that each can still use the earlier ones while it stops. */
  async stop(): Promise<void> {
    this.#isEnding = true;
    for (const stage of this.#stages.toReversed()) await stage.stop();
  }

  #notice(level: Level, source: string, text: string): void {
    this.#options.onNotice?.(level, source, text);
  }

  #supervise(step: ProcessStep, env: Environment | undefined): Supervised {
    const [command = "", ...args] = step.command;
    const name = printableLine(step.name);
    return supervise({
      name,
      command,
      args,
      cwd: step.cwd,
      env: { ...step.env, ...env },
      graceMs: step.sigtermTimeoutMs,
      killAfterMs: step.sigkillTimeoutMs,
      ready: step.ready,
      isServing: step.isServing,
      readyTimeoutMs: step.readyTimeoutMs,
      respawn: step.respawn,
      onLine: (line, stream) => this.#options.onOutput(`[${name}] ${line}`, step.shown.includes(stream)),
      onStart: (pid) => this.#notice("INFO", name, `process started with pid [${pid}]`),
      onRespawn: (exit, delayMs) =>
        this.#notice(
          "WARNING",
          name,
          `process ${describeExit(exit)}, and starts again in ${delayMs / 1000} s`,
        ),
      onEscalate: (signal) => this.#notice("ERROR", name, `process has not stopped, so it gets ${signal}`),
    });
  }

  #onEnd({ name, required, node }: ProcessStep, { exit, unasked }: Ending): void {
    // Many programs exit with a code other than 0 on SIGINT, so that alone is no failure.
    // Bogie's own exit with 1 only if they could not shut down cleanly.
    const stoppedBadly = exit.signal === "SIGKILL" || (node?.origin === "bogie" && exit.code === 1);
    if (exit.code === 0) this.#notice("INFO", name, "process has finished cleanly");
    else if (!unasked && !stoppedBadly)
      this.#notice("INFO", name, `process has stopped: it ${describeExit(exit)}`);
    else {
      this.failed.push(name);
      this.#notice("ERROR", name, `process has died: it ${describeExit(exit)}`);
    }
    if (unasked && required) this.#requestShutdown(unasked.message);
  }
}
