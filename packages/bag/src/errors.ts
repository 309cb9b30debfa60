/** `unsupported` is a format or version that this release does not read; `io` a failure of the disk. */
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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Words what the file system threw while we tried to `verb` the file at `path`. */
export function fileError(error: unknown, verb: "read" | "write", path: string): BagError {
  if (error instanceof BagError) return error;
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  const cause = { cause: error };
  if (code === "ENOENT" && verb === "read") return new BagError("missing", `${path} does not exist`, cause);
  if (code === "EEXIST") return new BagError("exists", `${path} exists, and is not overwritten`, cause);
  const reason = code === "ENOSPC" || code === "EDQUOT" ? "the disk is full" : messageOf(error);
  return new BagError("io", `cannot ${verb} ${path}: ${reason}`, cause);
}
