// Keeps one worker running. The ESCs have no watchdog, so only a new worker can brake after one has died or hung.

import { setTimeout as sleep } from "node:timers/promises";
import { USAGE_EXIT_CODE } from "@bogie/service/errors";
import { addHealthCheck, startHealthReports } from "@bogie/service/health";
import { NODE_NAME } from "./protocol.ts";
import { WorkerProcess } from "./worker-process.ts";

/** A replacement's allowed silence while starting. It doubles with each failure, so a slow computer gets a worker. */
const START_TIMEOUT_MS = 1500;
const MAX_START_TIMEOUT_MS = 20_000;
/** The pauses before replacing workers that keep exiting. They are short, as wheels may be turning. */
const BACKOFF_MS = [0, 100, 200, 400];
/** A worker that has run this long ends a run of failures. */
const STABLE_AFTER_MS = 5000;
const MAX_REPLACEMENTS_WHILE_STOPPING = 2;

function report(text: string): void {
  process.stderr.write(`${NODE_NAME}: ${text}\n`);
}

/** Runs workers with this process's own arguments, until a signal. Resolves to the exit code. */
export async function supervise(): Promise<number> {
  // This comes before the first worker, which must not inherit the health file: its reports would hide a hung supervisor.
  startHealthReports(NODE_NAME);
  let worker = new WorkerProcess({}, MAX_START_TIMEOUT_MS);
  addHealthCheck(() => (worker.started ? worker.problem : "starting"));
  let stopping = false;
  const stop = (): void => {
    stopping = true;
    worker.stop();
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
  process.stdout.on("error", stop);

  let everStarted = false;
  let failures = 0;
  let replacementsWhileStopping = 0;
  while (true) {
    const previous = worker;
    const { code, hung, description } = await previous.ended;
    if (previous.started) everStarted = true;

    // A worker that exits with a code has braked, and has said what was wrong.
    const isFinal = stopping || code === USAGE_EXIT_CODE || !everStarted;
    if (code !== null && isFinal) return code;
    if (stopping) {
      // Without a bus, there is nothing to brake.
      if (!previous.bus) return 0;
      if (replacementsWhileStopping === MAX_REPLACEMENTS_WHILE_STOPPING) {
        report(
          `worker ${previous.pid} ${description}. The wheels were not seen to stop. Use the kill switch.`,
        );
        return 1;
      }
      replacementsWhileStopping++;
    }

    if (previous.started && performance.now() - previous.startedAt > STABLE_AFTER_MS) failures = 0;
    // A hang has already cost its timeout, so its replacement starts at once.
    if (!hung) await sleep(BACKOFF_MS[Math.min(failures, BACKOFF_MS.length - 1)]);
    const startTimeoutMs = Math.min(START_TIMEOUT_MS * 2 ** failures, MAX_START_TIMEOUT_MS);
    failures++;
    worker = new WorkerProcess({ bus: previous.bus, stopping }, startTimeoutMs);
    report(`worker ${previous.pid} ${description}, and worker ${worker.pid} replaces it`);
  }
}
