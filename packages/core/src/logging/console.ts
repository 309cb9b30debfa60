import { printable } from "@bogie/util/printable";
import { type Environment, isTerminal, writeLine } from "../host.ts";
import type { LogLevel } from "./levels.ts";
import type { LogRecord, LogSink } from "./logger.ts";

const DEFAULT_FORMAT = "[{severity}] [{time}] [{name}]: {message}";
/** The ANSI colour codes that rcutils uses. */
const COLOURS: Readonly<Record<LogLevel, number>> = { debug: 32, info: 0, warn: 33, error: 31, fatal: 31 };

function localDateTime({ time }: LogRecord): string {
  const date = new Date(time.sec * 1000 + Math.floor(time.nanosec / 1e6));
  // `toISOString` gives UTC, so shift the date by the time zone's offset, and drop the final Z.
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, -1).replace("T", " ");
}

const FIELDS = new Map<string, (record: LogRecord) => string>([
  ["severity", ({ level }) => level.toUpperCase()],
  ["time", ({ time }) => String(time).padStart(20, "0")],
  ["time_as_nanoseconds", ({ time }) => String(time.nanoseconds).padStart(19, "0")],
  ["date_time_with_ms", localDateTime],
  ["name", ({ name }) => name],
  ["message", ({ message }) => message],
  ["function_name", (record) => record.function],
  ["file_name", ({ file }) => file],
  ["line_number", ({ line }) => String(line)],
]);

export function formatRecord(format: string, record: LogRecord): string {
  return format.replace(/\{(\w+)\}/g, (token, field: string) =>
    printable(FIELDS.get(field)?.(record) ?? token),
  );
}

/** Writes as rcutils does, and obeys its environment variables. */
export function consoleSink(environment: Environment): LogSink {
  const format = environment.RCUTILS_CONSOLE_OUTPUT_FORMAT || DEFAULT_FORMAT;
  const stream = environment.RCUTILS_LOGGING_USE_STDOUT === "1" ? "stdout" : "stderr";
  const setting = environment.RCUTILS_COLORIZED_OUTPUT;
  const coloured = setting ? setting === "1" : isTerminal(stream);
  return (record) => {
    const line = formatRecord(format, record);
    writeLine(stream, coloured ? `\x1b[${COLOURS[record.level]}m${line}\x1b[0m` : line);
  };
}
