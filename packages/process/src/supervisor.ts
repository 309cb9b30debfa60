import { setTimeout as sleep } from "node:timers/promises";
import { type Child, type ChildOptions, describeExit, type Exit, startChild } from "./child.ts";
import { plainOutput } from "./plain-output.ts";

export interface Respawn {
  /** The least time between an end and the next start. */
  readonly delayMs: number;
  readonly maxRetries: number;
}

export interface ProcessSpec extends ChildOptions {
  /** Names the process in errors. */
  readonly name: string;
  /** The line of output that shows the process to be ready. Default: ready once started. */
  readonly ready?: RegExp | undefined;
  /** Default 30,000 ms. `Infinity` waits for ever. */
  readonly readyTimeoutMs?: number | undefined;
  /** Starts it again after any end that was not asked for, provided that it has once been ready. */
  readonly respawn?: Respawn | undefined;
  readonly onStart?: ((pid: number) => void) | undefined;
  readonly onRespawn?: ((exit: Exit, delayMs: number) => void) | undefined;
}

/** A supervised process ended unasked, or never became ready. */
export class ProcessError extends Error {
  readonly _tag = "ProcessError";
  override readonly name = "ProcessError";
}

export interface Ending {
  readonly exit: Exit;
  /** What happened, unless the process was asked to stop. An exit with code 0 is told too. */
  readonly unasked: ProcessError | undefined;
}

export interface Supervised {
  /** The line that matched `ready`. Rejects with a `ProcessError` if the process ends or runs out of time first. */
  readonly ready: Promise<string | undefined>;
  /** Resolves when the process has ended for good. */
  readonly ended: Promise<Ending>;
  stop(): Promise<Ending>;
}

const FIRST_BACKOFF_MS = 250;
const MAX_BACKOFF_MS = 8000;
/** A process that has lived this long was not caught in a loop of crashes. */
const STEADY_MS = 10_000;

/** The wait before a restart, after so many short lives in a row. The first restart comes at once. */
export function backoffMs(shortLives: number): number {
  return shortLives <= 1 ? 0 : Math.min(FIRST_BACKOFF_MS * 2 ** (shortLives - 2), MAX_BACKOFF_MS);
}

/** Runs one process: makes its lines safe to show, watches for it to be ready, and restarts it if so asked. */
export function supervise(spec: ProcessSpec): Supervised {
  const { name, respawn, readyTimeoutMs = 30_000 } = spec;
  const stopping = new AbortController();
  let child: Child | undefined;
  let lastLine: string | undefined;
  let waitingFor = spec.ready;
  let lateness: ProcessError | undefined;
  let timer: NodeJS.Timeout | undefined;
  let settleReady: (outcome: Promise<never> | string | undefined) => void = () => {};
  const ready = new Promise<string | undefined>((resolve) => {
    settleReady = resolve;
  });
  ready.catch(() => {}); // `ended` tells the same to a caller that does not wait for this.
  const errorFor = (what: string) =>
    new ProcessError(`${name} ${what}${lastLine ? `. Its last line: ${lastLine}` : ""}`);

  const onLine: ChildOptions["onLine"] = (raw, stream) => {
    const line = plainOutput(raw);
    if (line.trim() !== "") lastLine = line;
    spec.onLine?.(line, stream);
    if (lateness || !waitingFor || line.search(waitingFor) < 0) return;
    waitingFor = undefined;
    clearTimeout(timer);
    settleReady(line);
  };

  const runOnce = async (): Promise<Exit> => {
    lastLine = undefined;
    try {
      child = startChild({ ...spec, onLine });
    } catch (error) {
      return { code: null, signal: null, error: error instanceof Error ? error : new Error(String(error)) };
    }
    if (child.pid !== undefined) spec.onStart?.(child.pid);
    return child.exited;
  };

  const runToEnd = async (): Promise<Exit> => {
    for (let retries = 0, shortLives = 0; ; retries++) {
      const startedAt = performance.now();
      const exit = await runOnce();
      const neverRan = waitingFor !== undefined || (exit.error !== undefined && retries === 0);
      if (!respawn || retries >= respawn.maxRetries || neverRan || stopping.signal.aborted) return exit;
      shortLives = performance.now() - startedAt < STEADY_MS ? shortLives + 1 : 1;
      const delayMs = Math.max(respawn.delayMs, backoffMs(shortLives));
      spec.onRespawn?.(exit, delayMs);
      await sleep(delayMs, undefined, { signal: stopping.signal }).catch(() => {});
      if (stopping.signal.aborted) return exit;
    }
  };

  if (!waitingFor) settleReady(undefined);
  else if (Number.isFinite(readyTimeoutMs)) {
    timer = setTimeout(() => {
      lateness = errorFor(`was not ready after ${readyTimeoutMs / 1000} s`);
      void child?.stop();
    }, readyTimeoutMs);
  }

  const ended = runToEnd().then((exit): Ending => {
    clearTimeout(timer);
    const error = lateness ?? errorFor(describeExit(exit));
    if (waitingFor) settleReady(Promise.reject(error));
    return { exit, unasked: lateness ?? (stopping.signal.aborted ? undefined : error) };
  });

  return {
    ready,
    ended,
    stop() {
      stopping.abort();
      clearTimeout(timer);
      void child?.stop();
      return ended;
    },
  };
}
