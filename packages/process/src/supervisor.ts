import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@bogie/util/errors";
import { type Child, type ChildOptions, describeExit, type Exit, startChild } from "./child.ts";
import { plainOutput } from "./plain-output.ts";
import type { ReadyDetails } from "./ready.ts";
import { ReadyListener } from "./ready-listener.ts";

export interface Respawn {
  /** The least time between an exit and the next start. */
  readonly delayMs: number;
  readonly maxRetries: number;
}

/** How a process shows that it is ready: by calling `signalReady`, or by printing a line that matches. */
export type ReadyCondition = "signal" | RegExp;

export interface ProcessSpec extends ChildOptions {
  /** Names the process in errors. */
  readonly name: string;
  /** Default: it is ready once started. */
  readonly ready?: ReadyCondition | undefined;
  /**
   * For a signal that may get lost, as behind a prefix such as sudo, which drops the environment. If this has been
   * true for 5 s with no signal, the process counts as ready, without details.
   */
  readonly isServing?: (() => Promise<boolean>) | undefined;
  /** Default 30,000 ms. `Infinity` waits for ever. */
  readonly readyTimeoutMs?: number | undefined;
  /** Restarts the process whenever it exits without being asked to, provided that it has once been ready. */
  readonly respawn?: Respawn | undefined;
  readonly onStart?: ((pid: number) => void) | undefined;
  readonly onRespawn?: ((exit: Exit, delayMs: number) => void) | undefined;
}

/** A supervised process exited without being asked to, or never became ready. */
export class ProcessError extends Error {
  readonly _tag = "ProcessError";
  override readonly name = "ProcessError";
}

export interface Ending {
  readonly exit: Exit;
  /** What happened, unless the process was asked to stop. It is set for an exit with code 0 too. */
  readonly unasked: ProcessError | undefined;
}

export interface Supervised {
  /**
   * Resolves to the signal's details or, for a pattern, to the matching `line`.
   * Rejects with a `ProcessError` if the process exits or runs out of time first.
   */
  readonly ready: Promise<ReadyDetails>;
  /** Resolves when the process has exited and will not be restarted. */
  readonly ended: Promise<Ending>;
  stop(): Promise<Ending>;
}

const DEFAULT_READY_TIMEOUT_MS = 30_000;
const SIGNAL_POLL_MS = 10;
const SERVING_POLL_MS = 500;
/** Long enough for a signal that is not lost to come first, even on a busy machine. */
const SERVING_GRACE_MS = 5000;
const FIRST_BACKOFF_MS = 250;
const MAX_BACKOFF_MS = 8000;
/** A process that has run this long is not in a crash loop. */
const STABLE_RUN_MS = 10_000;

/** The wait before a restart, after that many short runs in a row. The first restart comes at once. */
export function backoffMs(shortRuns: number): number {
  return shortRuns <= 1 ? 0 : Math.min(FIRST_BACKOFF_MS * 2 ** (shortRuns - 2), MAX_BACKOFF_MS);
}

class Supervisor implements Supervised {
  readonly ready: Promise<ReadyDetails>;
  readonly ended: Promise<Ending>;
  readonly #spec: ProcessSpec;
  readonly #stopping = new AbortController();
  #child: Child | undefined;
  #lastLine: string | undefined;
  #hasBeenReady = false;
  /** Set when the process ran out of time, or sent a malformed signal. */
  #readyFailure: ProcessError | undefined;
  #resolveReady: (details: ReadyDetails) => void = () => {};
  #rejectReady: (error: ProcessError) => void = () => {};
  #readyTimer: NodeJS.Timeout | undefined;
  #listener: ReadyListener | undefined;
  #pollTimer: NodeJS.Timeout | undefined;

  constructor(spec: ProcessSpec) {
    this.#spec = spec;
    this.ready = new Promise((resolve, reject) => {
      this.#resolveReady = resolve;
      this.#rejectReady = reject;
    });
    this.ready.catch(() => {}); // `ended` reports the same error to a caller that does not wait for this.

    const { readyTimeoutMs = DEFAULT_READY_TIMEOUT_MS } = spec;
    if (!spec.ready) this.#becomeReady({});
    else if (Number.isFinite(readyTimeoutMs)) {
      const giveUp = (): void => this.#failReadiness(`was not ready after ${readyTimeoutMs / 1000} s`);
      this.#readyTimer = setTimeout(giveUp, readyTimeoutMs);
    }
    this.ended = this.#runAndRestart().then((exit) => this.#finish(exit));
    if (spec.isServing) void this.#watchForServing(spec.isServing);
  }

  stop(): Promise<Ending> {
    this.#stopping.abort();
    clearTimeout(this.#readyTimer);
    void this.#child?.stop();
    return this.ended;
  }

  async #runAndRestart(): Promise<Exit> {
    const { respawn, onRespawn } = this.#spec;
    const { signal } = this.#stopping;
    let shortRuns = 0;
    for (let retries = 0; ; retries++) {
      const startedAt = performance.now();
      const exit = await this.#runOnce();
      // The process may have signalled just before it exited.
      this.#checkSignal();
      const neverRan = !this.#hasBeenReady || (exit.error !== undefined && retries === 0);
      if (!respawn || retries >= respawn.maxRetries || neverRan || signal.aborted) return exit;

      shortRuns = performance.now() - startedAt < STABLE_RUN_MS ? shortRuns + 1 : 1;
      const delayMs = Math.max(respawn.delayMs, backoffMs(shortRuns));
      onRespawn?.(exit, delayMs);
      await sleep(delayMs, undefined, { signal }).catch(() => {});
      if (signal.aborted) return exit;
    }
  }

  async #runOnce(): Promise<Exit> {
    const spec = this.#spec;
    this.#lastLine = undefined;
    try {
      if (spec.ready === "signal" && !this.#hasBeenReady) this.#listenForSignal();
      this.#child = startChild({
        ...spec,
        env: { ...spec.env, ...this.#listener?.environment },
        onLine: (line, stream) => this.#onLine(plainOutput(line), stream),
      });
    } catch (error) {
      return { code: null, signal: null, error: error instanceof Error ? error : new Error(String(error)) };
    }
    if (this.#child.pid !== undefined) spec.onStart?.(this.#child.pid);
    return this.#child.exited;
  }

  #onLine(line: string, stream: "stdout" | "stderr"): void {
    const { ready, onLine } = this.#spec;
    if (line.trim() !== "") this.#lastLine = line;
    onLine?.(line, stream);
    if (this.#hasBeenReady || this.#readyFailure) return;
    // Unlike `test`, `search` keeps no state in a pattern that has the `g` flag.
    if (ready instanceof RegExp && line.search(ready) >= 0) this.#becomeReady({ line });
  }

  #listenForSignal(): void {
    this.#listener = new ReadyListener();
    // `setImmediate` runs after pending output has been read, so lines printed before the signal are passed on first.
    this.#pollTimer = setInterval(() => setImmediate(() => this.#checkSignal()), SIGNAL_POLL_MS);
  }

  async #watchForServing(isServing: () => Promise<boolean>): Promise<void> {
    let servingMs = 0;
    // The listener exists for as long as the signal is awaited.
    while (this.#listener && servingMs < SERVING_GRACE_MS) {
      await sleep(SERVING_POLL_MS, undefined, { ref: false });
      const serves = this.#listener !== undefined && (await isServing());
      servingMs = serves ? servingMs + SERVING_POLL_MS : 0;
    }
    if (this.#listener) this.#becomeReady({});
  }

  #checkSignal(): void {
    try {
      const details = this.#listener?.read();
      if (details) this.#becomeReady(details);
    } catch (error) {
      this.#failReadiness(`sent a bad ready signal: ${messageOf(error)}`);
    }
  }

  #becomeReady(details: ReadyDetails): void {
    this.#stopWaiting();
    this.#hasBeenReady = true;
    this.#resolveReady(details);
  }

  #failReadiness(what: string): void {
    this.#stopWaiting();
    this.#readyFailure = this.#error(what);
    void this.#child?.stop();
  }

  #stopWaiting(): void {
    clearTimeout(this.#readyTimer);
    clearInterval(this.#pollTimer);
    this.#listener?.close();
    this.#listener = undefined;
  }

  #finish(exit: Exit): Ending {
    this.#stopWaiting();
    const error = this.#readyFailure ?? this.#error(describeExit(exit));
    if (!this.#hasBeenReady) this.#rejectReady(error);
    const wasAskedToStop = this.#stopping.signal.aborted && !this.#readyFailure;
    return { exit, unasked: wasAskedToStop ? undefined : error };
  }

  #error(what: string): ProcessError {
    const lastLine = this.#lastLine ? `. Its last line: ${this.#lastLine}` : "";
    return new ProcessError(`${this.#spec.name} ${what}${lastLine}`);
  }
}

/** Runs one process: makes its lines safe to show, waits for it to be ready, and restarts it if the spec says so. */
export function supervise(spec: ProcessSpec): Supervised {
  const supervisor = new Supervisor(spec);
  return { ready: supervisor.ready, ended: supervisor.ended, stop: () => supervisor.stop() };
}
