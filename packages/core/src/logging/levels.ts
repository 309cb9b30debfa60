export type LogLevel = "debug" | "info" | "warn" | "error" | "fatal";

export const LOG_LEVELS: readonly LogLevel[] = ["debug", "info", "warn", "error", "fatal"];

/** The numbers that ROS uses on the wire. */
export const SEVERITY: Readonly<Record<LogLevel, number>> = {
  debug: 10,
  info: 20,
  warn: 30,
  error: 40,
  fatal: 50,
};

const MAX_LOGGERS = 4096;

/** Levels by logger name. `a.b` inherits from `a`, and `a` from the root, whose name is empty. */
export class LogLevels {
  readonly #levels = new Map<string, LogLevel>();

  /** The level set for exactly this name. */
  get(name: string): LogLevel | undefined {
    return this.#levels.get(name) ?? (name === "" ? "info" : undefined);
  }

  /**
   * With `undefined`, the logger inherits its level again. Returns false if too many loggers already have a level.
   */
  set(name: string, level: LogLevel | undefined): boolean {
    if (level === undefined) this.#levels.delete(name);
    else if (this.#levels.size >= MAX_LOGGERS && !this.#levels.has(name)) return false;
    else this.#levels.set(name, level);
    return true;
  }

  effective(name: string): LogLevel {
    const own = this.get(name);
    if (own) return own;
    const parent = name.slice(0, Math.max(0, name.lastIndexOf(".")));
    return this.effective(parent);
  }
}
