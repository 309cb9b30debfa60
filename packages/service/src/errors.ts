/** A failure whose message tells the user what happened and what to do. Exit code 1. */
export class ServiceError extends Error {
  readonly _tag = "ServiceError";
  override readonly name = "ServiceError";
}

/** The command line or the environment is wrong. Exit code 2. */
export class UsageError extends Error {
  readonly _tag = "UsageError";
  override readonly name = "UsageError";
}

/** Whether it shows a bug, and so needs its stack. Node.js's own `TypeError`s, as for a bad URL, have a code instead. */
export function isProgrammingError(error: unknown): error is Error {
  return (error instanceof TypeError || error instanceof ReferenceError) && !("code" in error);
}
