import { quote } from "@bogie/idl";

/**
 * Encoding gives `type`, `range`, `bound` (a length) and `unknown-field`. Decoding gives `header`, `truncated`,
 * `malformed` and `bound`. Both can give `limit`.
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

/**
 * What codecs throw. Each enclosing field adds its name as the failure passes, so that no path is tracked while all
 * goes well. It becomes a {@link CdrError} at the top.
 */
export class CodecFailure {
  readonly code: CdrErrorCode;
  readonly reason: string;
  path = "";

  constructor(code: CdrErrorCode, reason: string) {
    this.code = code;
    this.reason = reason;
  }
}

/** Notes that `error` arose inside a field or an element. */
export function prependPath(step: string | number | undefined, error: unknown): unknown {
  if (error instanceof CodecFailure) {
    const segment = typeof step === "number" ? `[${step}]` : `.${step}`;
    error.path = segment + error.path;
  }
  return error;
}

/** Any error but a `CodecFailure` is returned as it is. */
export function toCdrError(typeName: string, error: unknown): unknown {
  return error instanceof CodecFailure
    ? new CdrError(error.code, typeName, error.path.slice(1), error.reason)
    : error;
}

export function wrongType(expected: string, value: unknown): CodecFailure {
  return new CodecFailure("type", `expected ${expected}, got ${describeValue(value)}`);
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return `${value}`;
  return Array.isArray(value) ? "an array" : Object.prototype.toString.call(value);
}
