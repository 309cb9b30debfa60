// Apart from the index, so that apps which are no ROS nodes do not load the runtime.
import {
  type Context,
  type InitOptions,
  InvalidArgumentError,
  init,
  type Node,
  type NodeOptions,
} from "@bogie/core";
import { MemoryRouter } from "@bogie/transport";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { acquire, attempt } from "./attempt.ts";
import { UsageError } from "./errors.ts";
import { addHealthCheck } from "./health.ts";

/** For a health check: why the app is cut off from the graph, if it is. */
export const connectionProblem = ({ connection }: Context): string | undefined =>
  connection.connected ? undefined : `no router (${connection.reason})`;

/** Joins the ROS graph until the app stops. What is acquired later is released first, and so can still publish. */
export function openRos(options: InitOptions): Effect.Effect<Context, Error, Scope> {
  let joined: Context | undefined;
  return acquire(
    () => addHealthCheck(() => (joined ? connectionProblem(joined) : "starting")),
    (remove) => remove(),
  ).pipe(
    Effect.andThen(
      acquire(
        async () => (joined = await init(options)),
        (ros) => ros.shutdown(),
      ),
    ),
    Effect.mapError((error) =>
      error instanceof InvalidArgumentError ? new UsageError(error.message) : error,
    ),
  );
}

export function refuseArguments({ args }: Context): void {
  if (args.length === 0) return;
  throw new UsageError(
    `unexpected argument ${JSON.stringify(args[0])}. Parameters are set with --ros-args -p name:=value.`,
  );
}

/** The node of an app that is configured by `--ros-args` alone. Any other argument is a `UsageError`. */
export function openNode(
  name: string,
  args: readonly string[],
  options?: NodeOptions,
): Effect.Effect<{ ros: Context; node: Node }, Error, Scope> {
  return openNodeWith({ args }, name, options);
}

/** Runs `read` on the node as `args` configure it, but away from any router, for an app that must act first. */
export function inspectNode<A>(
  name: string,
  args: readonly string[],
  read: (ros: Context, node: Node) => A,
): Effect.Effect<A, Error> {
  const offline = openNodeWith({ args, transport: new MemoryRouter().connect(), logSink: () => {} }, name);
  return Effect.scoped(Effect.flatMap(offline, ({ ros, node }) => attempt(() => read(ros, node))));
}

function openNodeWith(
  initOptions: InitOptions,
  name: string,
  options?: NodeOptions,
): Effect.Effect<{ ros: Context; node: Node }, Error, Scope> {
  return Effect.flatMap(openRos(initOptions), (ros) =>
    attempt(() => {
      refuseArguments(ros);
      return { ros, node: ros.createNode(name, options) };
    }),
  );
}
