import { messageOf } from "@bogie/util/errors";

/**
 * - `missing`: there is no such bag or file.
 * - `exists`: the output exists, and is not overwritten.
 * - `damaged`: the contents cannot be parsed.
 * - `unsupported`: a format or version that this release does not read.
 * - `invalid`: a bad argument, or a call that the writer's state does not allow.
 * - `io`: the file system failed, as when the disk is full.
 */
export type BagErrorCode = "missing" | "exists" | "damaged" | "unsupported" | "invalid" | "io";

/** A bag could not be read or written. The message names the file and the cause. */
export class BagError extends Error {
  override readonly name = "BagError";
  readonly code: BagErrorCode;

  constructor(code: BagErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Turns an error of the file system into a `BagError` that names `path`. */
export function fileError(error: unknown, verb: "read" | "write", path: string): BagError {
  if (error instanceof BagError) return error;
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  const cause = { cause: error };
  if (code === "ENOENT" && verb === "read") return new BagError("missing", `${path} does not exist`, cause);
  if (code === "EEXIST") return new BagError("exists", `${path} exists, and is not overwritten`, cause);
  const reason = code === "ENOSPC" || code === "EDQUOT" ? "the disk is full" : messageOf(error);
  return new BagError("io", `cannot ${verb} ${path}: ${reason}`, cause);
}
