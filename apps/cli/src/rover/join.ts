import { type Context, InvalidArgumentError, init, type Node } from "@bogie/core";
import { acquire, attempt, ServiceError, UsageError } from "@bogie/service";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";

export const NAMESPACE_FLAG = { namespace: { type: "string" } } as const;
export const NAMESPACE_HELP = "  --namespace NS  The rover's namespace. --ros-args -r __ns:=NS does the same";

/** The command's own arguments: all but those from `--ros-args` to `--`. */
export function ownArguments(args: readonly string[]): string[] {
  let isRos = false;
  return args.filter((word) => {
    const endsRos = isRos && word === "--";
    isRos = word === "--ros-args" || (isRos && !endsRos);
    return !isRos && !endsRos;
  });
}

interface JoinOptions {
  readonly args: readonly string[];
  readonly namespace: string | undefined;
  readonly timeoutMs: number;
}

async function connect({ args, timeoutMs }: JoinOptions): Promise<Context> {
  const where = process.env.BOGIE_ROUTER?.trim() || "its default address";
  const noRouter = (why: string): Error =>
    new ServiceError(`no router at ${where} (${why}). Start one with 'bogie router', or set BOGIE_ROUTER.`);
  const ros = await new Promise<Context>((resolve, reject) => {
    const timer = setTimeout(() => reject(noRouter(`no answer within ${timeoutMs / 1000} s`)), timeoutMs);
    init({ args, logSink: () => {} })
      .then(resolve, (error) =>
        reject(error instanceof InvalidArgumentError ? new UsageError(error.message) : error),
      )
      .finally(() => clearTimeout(timer));
  });
  const { connection } = ros;
  if (connection.connected) return ros;
  await ros.shutdown();
  throw noRouter(connection.reason);
}

/** A hidden node in the rover's namespace. Unlike a service, a command does not wait for a router to appear. */
export function joinRover(
  command: string,
  options: JoinOptions,
): Effect.Effect<{ ros: Context; node: Node }, Error, Scope> {
  const namespace = options.namespace?.replace(/^\/?/, "/");
  return Effect.flatMap(
    acquire(
      () => connect(options),
      (ros) => ros.shutdown(),
    ),
    (ros) =>
      attempt(() => ({ ros, node: ros.createNode(`_bogie_${command}_${process.pid}`, { namespace }) })),
  );
}
