import { quote } from "@bogie/idl";

/**
 * Of values: `type`, `range`, `bound` (a length) and `unknown-field`. Of bytes: `header`, `truncated`,
 * `malformed` and `bound`. Of both: `limit`.
 */
export type CdrErrorCode =
  "type" | "range" | "bound" | "unknown-field" | "header" | "truncated" | "malformed" | "limit";

/** A value that does not fit its type, or bytes that do not hold one. */
export class CdrError extends Error {
  override readonly name = "CdrError";
  readonly code: CdrErrorCode;
  /** Such as `geometry_msgs/msg/PoseArray`. */
  readonly typeName: string;
  /** Such as `poses[2].position.x`; empty when the message as a whole is at fault. */
  readonly path: string;

  constructor(code: CdrErrorCode, typeName: string, path: string, reason: string) {
    super(`${typeName}: ${path === "" ? "" : `${path}: `}${reason}`);
    this.code = code;
    this.typeName = typeName;
    this.path = path;
  }
}

/** A {@link CdrError} on its way out, gathering its path, so that success pays nothing for paths. */
export class Refusal {
  readonly code: CdrErrorCode;
  readonly reason: string;
  path = "";

  constructor(code: CdrErrorCode, reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

/** Notes that `error` arose inside a field or an element. */
export function within(step: string | number | undefined, error: unknown): unknown {
  if (error instanceof Refusal)
    error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) + error.path;
  return error;
}

export function finished(typeName: string, error: unknown): unknown {
  return error instanceof Refusal
    ? new CdrError(error.code, typeName, error.path.slice(1), error.reason)
    : error;
}

export function wrongType(expected: string, value: unknown): Refusal {
  return new Refusal("type", `expected ${expected}, got ${show(value)}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return `${value}`;
  return Array.isArray(value) ? "an array" : Object.prototype.toString.call(value);
}
