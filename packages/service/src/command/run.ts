import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { toJson } from "@bogie/util/json";
import { printable } from "@bogie/util/printable";

/** The streams, environment and stop signal that a verb runs with. Tests give their own. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly isTTY?: boolean; readonly rows?: number; readonly columns?: number };
  readonly stderr: Writable;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Aborts on Ctrl-C, SIGTERM, SIGHUP and a closed standard output. */
  readonly signal: AbortSignal;
}

/** `setTimeout` fires at once if it is given more. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** One run of a verb: its output, its stop signal, and what must be closed at its end. */
export class Run {
  readonly host: Host;
  readonly signal: AbortSignal;
  /** Its `--ros-args`. */
  readonly rosArguments: readonly string[];
  /** Set it if a stop is the verb's normal end, as for a server. A stop then always gives exit code 0. */
  stopIsSuccess = false;
  readonly #cleanups: (() => unknown)[] = [];

  constructor(host: Host, rosArguments: readonly string[] = []) {
    this.host = host;
    this.signal = host.signal;
    this.rosArguments = rosArguments;
  }

  /** Whether the output may use colour, progress lines and a live screen. */
  get onTerminal(): boolean {
    return this.host.stdout.isTTY === true && this.host.env.TERM !== "dumb";
  }

  /** Writes a line, with control characters escaped. The style applies on a terminal without `NO_COLOR`. */
  print(text: string, style?: "bold" | "dim" | "green" | "red"): void {
    const safe = printable(text);
    const isStyled = style && this.onTerminal && !this.host.env.NO_COLOR;
    this.host.stdout.write(`${isStyled ? styleText(style, safe, { validateStream: false }) : safe}\n`);
  }

  /** Writes one line of JSON. */
  printJson(value: unknown): void {
    this.host.stdout.write(`${toJson(value)}\n`);
  }

  /** Writes a line to standard error, with control characters escaped. */
  warn(text: string): void {
    this.host.stderr.write(`${printable(text)}\n`);
  }

  /** Returns a promise only while standard output's buffer is full. Awaiting it keeps that buffer bounded. */
  drained(): Promise<void> | undefined {
    const { stdout } = this.host;
    if (!stdout.writableNeedDrain) return undefined;
    return this.#until((done) => {
      stdout.once("drain", done);
      return () => stdout.off("drain", done);
    });
  }

  /** Resolves after `ms`, which may be `Infinity`, or at once on a stop. */
  sleep(ms: number): Promise<void> {
    return this.#until((done) => {
      const timer = ms > MAX_TIMER_MS ? undefined : setTimeout(done, Math.max(0, ms));
      return () => clearTimeout(timer);
    });
  }

  /** Resolves on a stop. */
  stopped(): Promise<void> {
    return this.sleep(Number.POSITIVE_INFINITY);
  }

  /**
   * Waits for `work`, but throws the signal's reason as soon as there is a stop. The work itself goes on, so
   * do not use this to open something that needs closing.
   */
  async unlessStopped<T>(work: Promise<T>): Promise<T> {
    await this.#until((done) => {
      work.then(done, done);
      return () => {};
    });
    if (!this.signal.aborted) return work;
    // Nobody waits for the work any more, so its failure must not count as unhandled.
    work.catch(() => {});
    throw this.signal.reason;
  }

  /** Runs when the verb has ended, however it did. The last one given runs first. */
  defer(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  /** Runs every clean-up, even if some fail. */
  async close(onError: (error: unknown) => void): Promise<void> {
    while (this.#cleanups.length > 0) {
      const cleanup = this.#cleanups.pop();
      try {
        await cleanup?.();
      } catch (error) {
        onError(error);
      }
    }
  }

  /** Resolves when `start` calls `done`, or on a stop. `start` returns the function that cancels its wait. */
  #until(start: (done: () => void) => () => void): Promise<void> {
    return new Promise((resolve) => {
      if (this.signal.aborted) return resolve();
      const done = (): void => {
        cancel();
        this.signal.removeEventListener("abort", done);
        resolve();
      };
      const cancel = start(done);
      this.signal.addEventListener("abort", done);
    });
  }
}
