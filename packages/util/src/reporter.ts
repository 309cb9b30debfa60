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

/**
 * Logs background failures. Each subject is logged at most once in 5 s, with a count of those that were suppressed.
 */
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

  /** Logs an exception from a user's callback, with its stack trace. */
  reportThrown(what: string, error: unknown): void {
    this.report("error", `${what} threw`, error instanceof Error ? (error.stack ?? error) : error);
  }

  /**
   * Runs a user's callback, and logs whatever it throws or rejects with. For an async callback, it returns a
   * promise that resolves when the callback has ended. For a synchronous one it returns undefined, which saves an
   * allocation.
   */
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
