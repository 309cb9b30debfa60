import { RecentMap } from "@bogie/util/recent-map";
import { Time } from "../time/time.ts";
import type { TimeSource } from "../time/time-source.ts";
import { checkChoice } from "../util/options.ts";
import { LOG_LEVELS, type LogLevel, type LogLevels, SEVERITY } from "./levels.ts";

const MAX_REMEMBERED_CALLS = 4096;
const MAX_MESSAGE_LENGTH = 16_384;

export interface LogRecord {
  readonly level: LogLevel;
  readonly time: Time;
  readonly name: string;
  readonly message: string;
  readonly file: string;
  readonly function: string;
  readonly line: number;
}

export type LogSink = (record: LogRecord) => void;

/** Filters for one logging call. As in ROS, each call site is filtered separately, unless `key` is given. */
export interface LogOptions {
  /** Logs only the first time. */
  readonly once?: boolean;
  /** At most one message in this many milliseconds of steady time. */
  readonly throttleMs?: number;
  /** Does not log the first time. */
  readonly skipFirst?: boolean;
  /** Calls with the same key share one filter, wherever they are in the source. */
  readonly key?: string;
}

export interface LogTarget {
  readonly levels: LogLevels;
  readonly time: TimeSource;
  readonly sink: LogSink;
}

/** The stack frame of the code that called `info`, `warn` and so on. */
function callerFrame(): string {
  // Skip this function, `#log` and the level's method.
  const ownFrames = 3;
  const frames = (new Error().stack ?? "").split("\n").filter((line) => /:\d+:\d+\)?$/.test(line));
  return frames[ownFrames]?.trim() ?? "";
}

/** Parses V8's `at name (file:line:column)`, and the `name@file:line:column` of other engines. */
function parseFrame(frame: string): Pick<LogRecord, "file" | "function" | "line"> {
  const [, name = "", file = "", line = "0"] =
    /^(?:at )?(?:(.*?)(?: \(|@(?=\w+:)))?(.*):(\d+):\d+\)?$/.exec(frame) ?? [];
  return { file: file.replace(/^file:\/\//, ""), function: name, line: Number(line) };
}

/** Writes log messages under one name. A node's logger also publishes them on `/rosout`. */
export class Logger {
  readonly name: string;
  readonly #target: LogTarget;
  /** When each filtered call last logged. Shared with children, which are often made anew for each call. */
  readonly #lastLoggedMs: Map<string, number>;

  constructor(
    name: string,
    target: LogTarget,
    lastLoggedMs: Map<string, number> = new RecentMap(MAX_REMEMBERED_CALLS),
  ) {
    this.name = name;
    this.#target = target;
    this.#lastLoggedMs = lastLoggedMs;
  }

  /** Its own level, or the one it inherits. */
  get level(): LogLevel {
    return this.#target.levels.effective(this.name);
  }

  /** Sets the least severe level that is logged. With `undefined`, the logger inherits its parent's level again. */
  setLevel(level: LogLevel | undefined): void {
    if (level !== undefined) checkChoice("the log level", level, LOG_LEVELS);
    this.#target.levels.set(this.name, level);
  }

  isEnabledFor(level: LogLevel): boolean {
    return SEVERITY[level] >= SEVERITY[this.level];
  }

  /** Returns the logger named `<name>.<suffix>`, which inherits this one's level. */
  getChild(suffix: string): Logger {
    return new Logger(`${this.name}.${suffix}`, this.#target, this.#lastLoggedMs);
  }

  debug(message: string, options?: LogOptions): void {
    this.#log("debug", message, options);
  }

  info(message: string, options?: LogOptions): void {
    this.#log("info", message, options);
  }

  warn(message: string, options?: LogOptions): void {
    this.#log("warn", message, options);
  }

  error(message: string, options?: LogOptions): void {
    this.#log("error", message, options);
  }

  fatal(message: string, options?: LogOptions): void {
    this.#log("fatal", message, options);
  }

  #log(level: LogLevel, message: string, options: LogOptions | undefined): void {
    if (!this.isEnabledFor(level)) return;
    const frame = callerFrame();
    if (options && !this.#passesFilters(`${this.name} ${options.key ?? frame}`, options)) return;
    const text = String(message);
    this.#target.sink({
      level,
      time: new Time(this.#target.time.systemNs()),
      name: this.name,
      message: text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text,
      ...parseFrame(frame),
    });
  }

  #passesFilters(key: string, { once, throttleMs = 0, skipFirst }: LogOptions): boolean {
    const lastMs = this.#lastLoggedMs.get(key);
    const nowMs = this.#target.time.nowMs();
    if (lastMs === undefined && skipFirst) {
      // Marks the call as seen, but not yet logged.
      this.#lastLoggedMs.set(key, Number.NEGATIVE_INFINITY);
      return false;
    }
    const hasLogged = lastMs !== undefined && Number.isFinite(lastMs);
    if (hasLogged && (once || nowMs - lastMs < throttleMs)) return false;
    this.#lastLoggedMs.set(key, nowMs);
    return true;
  }
}
