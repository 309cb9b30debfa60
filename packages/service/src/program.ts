// The life of a process: signals, health reports, an orderly shutdown and the exit code.
import { constants } from "node:os";
import { ServiceError } from "./errors.ts";
import { Bug, describeFailure, type Failure, toFailure } from "./failure.ts";
import { startHealthReports } from "./health.ts";
import { ResourceScope, type Resources } from "./scope.ts";

/** What every executable exports. It resolves to the exit code. */
export type Main = (args: readonly string[]) => Promise<number>;

/** Lets a running program add shutdown hooks, and stop itself. Its functions can be destructured. */
export interface Lifetime extends Resources {
  /**
   * Shuts the program down in order. With an error, that is printed and the exit code is 1, or 2 for a `UsageError`.
   * It does nothing once the shutdown has begun.
   */
  stop(error?: unknown): void;
}

export interface ProgramOptions {
  /** How long the shutdown hooks may take together. Default 4000 ms, which is within a launch's grace. */
  readonly stopTimeoutMs?: number | undefined;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const DEFAULT_STOP_TIMEOUT_MS = 4000;
const MAX_PRINTED_FAILURES = 10;
/** Any long period will do: the timer only keeps Node from exiting while the program waits. */
const KEEP_ALIVE_MS = 2 ** 30;

interface Ending {
  /** The signal that ended the program, if one did. */
  readonly signal: NodeJS.Signals | undefined;
  /** Undefined if nothing failed. */
  readonly failureCode: number | undefined;
}

/** Prints each failure once, and keeps the exit code of the first. */
class FailureLog {
  exitCode: number | undefined;
  readonly #name: string;
  readonly #printed = new Set<string>();

  constructor(name: string) {
    this.#name = name;
  }

  add(failure: Failure): void {
    const { text, exitCode } = describeFailure(failure);
    this.exitCode ??= exitCode;
    // A timer that throws on every tick must not bury the first error.
    if (this.#printed.has(text) || this.#printed.size >= MAX_PRINTED_FAILURES) return;
    this.#printed.add(text);
    process.stderr.write(`${this.#name}: ${text}\n`);
  }
}

/** Calls `stop` for everything outside the program that should end it. Returns the function that stops listening. */
function listenForStops(failures: FailureLog, stop: (signal?: NodeJS.Signals) => void): () => void {
  const onUncaught = (error: unknown): void => {
    failures.add(new Bug(error));
    stop();
  };
  const onOutputError = (error: NodeJS.ErrnoException): void => {
    const readerLeft = error.code === "EPIPE" || error.code === "EIO";
    if (!readerLeft) failures.add(new ServiceError(`cannot write its output: ${error.message}`));
    stop();
  };
  // There is nowhere left to report a failure of standard error.
  const ignore = (): void => {};
  const listen = (method: "on" | "off"): void => {
    const events: NodeJS.EventEmitter = process;
    for (const signal of STOP_SIGNALS) events[method](signal, stop);
    events[method]("uncaughtException", onUncaught);
    events[method]("unhandledRejection", onUncaught);
    process.stdout[method]("error", onOutputError);
    process.stderr[method]("error", ignore);
  };
  listen("on");
  return () => listen("off");
}

async function shutDown(scope: ResourceScope, failures: FailureLog, timeoutMs: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timedOut = new Promise<unknown[]>((resolve) => {
    const error = new ServiceError(`did not stop within ${timeoutMs / 1000} s, and exits unfinished`);
    timer = setTimeout(() => resolve([error]), timeoutMs);
  });
  const errors = await Promise.race([scope.close(), timedOut]);
  clearTimeout(timer);
  // A hook that fails on purpose says so with a ServiceError.
  for (const error of errors) failures.add(error instanceof ServiceError ? error : new Bug(error));
}

async function runUntilStopped(
  name: string,
  start: (lifetime: Lifetime) => unknown,
  { stopTimeoutMs = DEFAULT_STOP_TIMEOUT_MS }: ProgramOptions,
): Promise<Ending> {
  const failures = new FailureLog(name);
  const scope = new ResourceScope();
  const keepAlive = setInterval(() => {}, KEEP_ALIVE_MS);
  const endHealthReports = startHealthReports(name);

  // Only the first request counts: npm passes on a Ctrl-C that we also get, and braking must not be cut short.
  let isStopping = false;
  let requestStop: (signal?: NodeJS.Signals) => void = () => {};
  const stopRequested = new Promise<NodeJS.Signals | undefined>((resolve) => {
    requestStop = (signal) => {
      isStopping = true;
      resolve(signal);
    };
  });
  const stop = (error?: unknown): void => {
    // Work that is still under way fails once the shutdown closes its resources. Such an error is not reported.
    if (isStopping) return;
    // It is printed before the hooks run, as one of them may hang.
    if (error !== undefined) failures.add(toFailure(error));
    requestStop();
  };
  const stopListening = listenForStops(failures, requestStop);

  // The shutdown does not wait for `start`, so that one that hangs cannot hold back a last zero.
  const starting = async (): Promise<unknown> =>
    start({ signal: scope.signal, onShutdown: scope.onShutdown, acquire: scope.acquire, stop });
  starting().catch((error: unknown) => stop(error ?? new ServiceError("it failed to start")));

  const signal = await stopRequested;
  await shutDown(scope, failures, stopTimeoutMs);
  clearInterval(keepAlive);
  endHealthReports();
  stopListening();
  return { signal, failureCode: failures.exitCode };
}

/**
 * Runs a program that goes on until it is stopped, and resolves to its exit code, which is 0 after a signal.
 * A signal, `stop`, an error in `start`, an uncaught error and a closed standard output all run its shutdown hooks.
 */
export async function runService(
  name: string,
  start: (lifetime: Lifetime) => unknown,
  options: ProgramOptions = {},
): Promise<number> {
  const { failureCode } = await runUntilStopped(name, start, options);
  return failureCode ?? 0;
}

/**
 * Runs a job that ends by itself. A stop aborts `signal` and waits for `work`, which gives the exit code, or undefined
 * if the stop cut it short. Cut short by a signal, it exits with 128 plus the signal's number.
 */
export async function runTask(
  name: string,
  work: (signal: AbortSignal) => Promise<number | undefined>,
  options: ProgramOptions = {},
): Promise<number> {
  let outcome: number | undefined;
  const start = async ({ signal, onShutdown, stop }: Lifetime): Promise<void> => {
    const working = work(signal);
    onShutdown(async () => {
      outcome = await working.catch(() => 1);
    });
    await working;
    stop();
  };
  const { signal, failureCode } = await runUntilStopped(name, start, options);
  const signalCode = signal ? 128 + constants.signals[signal] : 0;
  return failureCode ?? outcome ?? signalCode;
}
