import { constants } from "node:os";
import { inspect } from "node:util";
import * as Cause from "effect/Cause";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { ServiceError, UsageError } from "./errors.ts";
import { startHealthReports } from "./health.ts";

export type { Main } from "./program.ts";

/** An app's whole life. If it succeeds with a number, that is the exit code. */
export type Program = Effect.Effect<unknown, Error, Scope>;

export interface RunOptions {
  /** How long the finalizers may take together. Default 4000 ms, which is within a supervisor's grace. */
  readonly stopTimeoutMs?: number;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs a program that is meant to go on until stopped (end it with `Effect.never`), so a signal gives exit code 0.
 * A signal, a failure, an uncaught error and a closed standard output all run its finalizers, last first.
 */
export function runService(name: string, program: Program, options: RunOptions = {}): Promise<number> {
  return run(name, program, options, () => 0);
}

/** Like `runService`, for a job that ends by itself: cut short by a signal, it exits with 128 plus its number. */
export function runCommand(name: string, program: Program, options: RunOptions = {}): Promise<number> {
  return run(name, program, options, (signal) => 128 + constants.signals[signal]);
}

function run(
  name: string,
  program: Program,
  { stopTimeoutMs = 4000 }: RunOptions,
  codeForSignal: (signal: NodeJS.Signals) => number,
): Promise<number> {
  return new Promise((resolve) => {
    const stopper = new AbortController();
    const keepAlive = setInterval(() => {}, 2 ** 30);
    const endHealthReports = startHealthReports(name);
    let deadline: NodeJS.Timeout | undefined;
    let failureCode: number | undefined;
    let stopCode = 0;
    const printed = new Set<unknown>();

    const report = (error: unknown, text: string): void => {
      failureCode ??= error instanceof UsageError ? 2 : 1;
      // A timer that throws on every tick must not bury the first error.
      if (printed.has(text) || printed.size >= 10) return;
      printed.add(text);
      process.stderr.write(`${name}: ${text}\n`);
    };
    const reportBug = (error: unknown): void => report(error, `unexpected error: ${inspect(error)}`);
    const reportCause = (cause: Cause.Cause<Error>): void => {
      for (const reason of cause.reasons) {
        if (Cause.isFailReason(reason)) report(reason.error, reason.error.message);
        else if (!Cause.isDieReason(reason)) continue;
        // A finalizer cannot fail, so one that explains itself arrives as a defect.
        else if (reason.defect instanceof ServiceError) report(reason.defect, reason.defect.message);
        else reportBug(reason.defect);
      }
    };

    const startDeadline = (): void => {
      deadline ??= setTimeout(() => {
        report(undefined, `did not stop within ${stopTimeoutMs / 1000} s, and exits unfinished`);
        finish(1);
      }, stopTimeoutMs);
    };
    // Further signals change nothing: npm passes on a Ctrl-C that we also get, and braking must not be cut short.
    const stop = (code: number): void => {
      if (stopper.signal.aborted) return;
      stopCode = code;
      startDeadline();
      stopper.abort();
    };
    const onSignal = (signal: NodeJS.Signals): void => stop(codeForSignal(signal));
    const onUncaught = (error: unknown): void => {
      reportBug(error);
      stop(1);
    };
    const onOutputError = (error: NodeJS.ErrnoException): void => {
      const readerLeft = error.code === "EPIPE" || error.code === "EIO";
      if (!readerLeft) report(error, `cannot write its output: ${error.message}`);
      stop(0);
    };
    const ignore = (): void => {};

    const listen = (method: "on" | "off"): void => {
      const events: NodeJS.EventEmitter = process;
      for (const signal of STOP_SIGNALS) events[method](signal, onSignal);
      events[method]("uncaughtException", onUncaught);
      events[method]("unhandledRejection", onUncaught);
      process.stdout[method]("error", onOutputError);
      process.stderr[method]("error", ignore);
    };
    const finish = (code: number): void => {
      clearInterval(keepAlive);
      endHealthReports();
      clearTimeout(deadline);
      listen("off");
      resolve(failureCode ?? code);
    };

    listen("on");
    // The cause is printed before the finalizers run, as one of them may hang.
    const reported = Effect.onExit(program, (exit) =>
      Effect.sync(() => {
        startDeadline();
        if (exit._tag === "Failure") reportCause(exit.cause);
      }),
    );
    void Effect.runPromiseExit(Effect.scoped(reported), { signal: stopper.signal }).then((exit) => {
      if (exit._tag === "Success") return finish(typeof exit.value === "number" ? exit.value : 0);
      reportCause(exit.cause);
      finish(stopCode);
    });
  });
}
