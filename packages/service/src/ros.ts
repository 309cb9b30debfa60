// Apart from the index, so that apps which are no ROS nodes do not load the runtime.
import {
  type Context,
  type InitOptions,
  InvalidArgumentError,
  init,
  type Node,
  type NodeOptions,
} from "@bogie/core";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { acquire, attempt } from "./attempt.ts";
import { UsageError } from "./errors.ts";

/** Joins the ROS graph until the app stops. What is acquired later is released first, and so can still publish. */
export function openRos(options: InitOptions): Effect.Effect<Context, Error, Scope> {
  return acquire(
    () => init(options),
    (ros) => ros.shutdown(),
  ).pipe(
    Effect.mapError((error) =>
      error instanceof InvalidArgumentError ? new UsageError(error.message) : error,
    ),
  );
}

/** The node of an app that is configured by `--ros-args` alone. Any other argument is a `UsageError`. */
export function openNode(
  name: string,
  args: readonly string[],
  options?: NodeOptions,
): Effect.Effect<{ ros: Context; node: Node }, Error, Scope> {
  return Effect.flatMap(openRos({ args }), (ros) =>
    attempt(() => {
      if (ros.args.length > 0) {
        throw new UsageError(
          `unexpected argument ${JSON.stringify(ros.args[0])}. Parameters are set with --ros-args -p name:=value.`,
        );
      }
      return { ros, node: ros.createNode(name, options) };
    }),
  );
}
