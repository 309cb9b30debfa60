import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { toJson } from "@bogie/util/json";
import { printable } from "@bogie/util/printable";

/** What a verb knows of the world. Tests give their own. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly isTTY?: boolean; readonly rows?: number; readonly columns?: number };
  readonly stderr: Writable;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Aborts on Ctrl-C, SIGTERM, SIGHUP and a closed standard output. */
  readonly signal: AbortSignal;
}

const MAX_TIMER_MS = 2 ** 31 - 1;

/** One run of a verb: its output, its stop signal, and what must be closed at its end. */
export class Run {
  readonly host: Host;
  readonly signal: AbortSignal;
  /** Its `--ros-args`. */
  readonly rosArguments: readonly string[];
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

  /** Writes a line, in which nothing can drive the terminal. The style applies on a terminal without `NO_COLOR`. */
  print(text: string, style?: "bold" | "dim" | "green" | "red"): void {
    const safe = printable(text);
    const isStyled = style && this.onTerminal && !this.host.env.NO_COLOR;
    this.host.stdout.write(`${isStyled ? styleText(style, safe, { validateStream: false }) : safe}\n`);
  }

  /** Writes one line of JSON. */
  printJson(value: unknown): void {
    this.host.stdout.write(`${toJson(value)}\n`);
  }

  /** Writes a line to standard error, in which nothing can drive the terminal. */
  warn(text: string): void {
    this.host.stderr.write(`${printable(text)}\n`);
  }

  /** A promise only while the reader is behind. Awaiting it keeps the output's buffer bounded. */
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

  /** Runs when the verb has ended, however it did. The last one given runs first. */
  defer(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  async close(): Promise<void> {
    const cleanup = this.#cleanups.pop();
    if (!cleanup) return;
    try {
      await cleanup();
    } finally {
      await this.close();
    }
  }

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
