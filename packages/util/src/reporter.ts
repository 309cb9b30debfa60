import { messageOf } from "./errors.ts";
import { RecentMap } from "./recent-map.ts";

interface Logger {
  warn(message: string): void;
  error(message: string): void;
}

interface SteadyClock {
  nowMs(): number;
}

const REPORT_INTERVAL_MS = 5000;
const MAX_SUBJECTS = 1024;

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}

/** Logs what goes wrong in the background: at most once in 5 s per subject, with a count of the rest. */
export class Reporter {
  readonly #logger: Logger;
  readonly #time: SteadyClock;
  readonly #subjects = new RecentMap<string, { quietUntilMs: number; unlogged: number }>(MAX_SUBJECTS);

  constructor(logger: Logger, time: SteadyClock) {
    this.#logger = logger;
    this.#time = time;
  }

  report(level: "warn" | "error", subject: string, cause: unknown): void {
    const nowMs = this.#time.nowMs();
    const earlier = this.#subjects.get(subject);
    if (earlier && nowMs < earlier.quietUntilMs) {
      earlier.unlogged++;
      return;
    }
    this.#subjects.set(subject, { quietUntilMs: nowMs + REPORT_INTERVAL_MS, unlogged: 0 });
    const more = earlier?.unlogged ? ` (and ${earlier.unlogged} more since the last report)` : "";
    this.#logger[level](`${subject}${more}: ${messageOf(cause)}`);
  }

  /** Logs a user's exception with its stack, which is where the fault lies. */
  reportThrown(what: string, error: unknown): void {
    this.report("error", `${what} threw`, error instanceof Error ? (error.stack ?? error) : error);
  }

  /** Runs a user's callback so that it can harm nothing else. If it is async, returns when it has ended. */
  guard(what: string, callback: () => unknown): Promise<void> | undefined {
    try {
      const result = callback();
      if (!isThenable(result)) return undefined;
      return Promise.resolve(result).then(
        () => {},
        (error: unknown) => this.reportThrown(what, error),
      );
    } catch (error) {
      this.reportThrown(what, error);
      return undefined;
    }
  }
}
