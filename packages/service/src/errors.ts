/** A failure whose message tells the user what happened and what to do. Exit code 1. */
export class ServiceError extends Error {
  readonly _tag = "ServiceError";
  override readonly name = "ServiceError";
}

export const USAGE_EXIT_CODE = 2;

/** The command line or the environment is wrong. Exit code 2. */
export class UsageError extends Error {
  readonly _tag = "UsageError";
  override readonly name = "UsageError";
}

/** Whether it shows a bug, and so needs its stack. Node.js's own `TypeError`s, as for a bad URL, have a code instead. */
export function isProgrammingError(error: unknown): error is Error {
  return (error instanceof TypeError || error instanceof ReferenceError) && !("code" in error);
}

/** For a node that takes no words besides its ROS arguments. `args` are the words that those have left over. */
export function refuseArguments(args: readonly string[]): void {
  if (args.length === 0) return;
  throw new UsageError(
    `unexpected argument ${JSON.stringify(args[0])}. Parameters are set with --ros-args -p name:=value.`,
  );
}
