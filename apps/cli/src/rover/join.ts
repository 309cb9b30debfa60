import type { Context, Node } from "@bogie/core";
import { acquire, attempt } from "@bogie/service";
import { splitRosArguments } from "@bogie/service/command/parse";
import * as Effect from "effect/Effect";
import type { Scope } from "effect/Scope";
import { connect } from "../support/join.ts";

export const NAMESPACE_FLAG = { namespace: { type: "string" } } as const;
export const NAMESPACE_HELP = "  --namespace NS  The rover's namespace. --ros-args -r __ns:=NS does the same";

/** The command's own arguments: all but those from `--ros-args` to `--`. */
export const ownArguments = (args: readonly string[]): string[] => splitRosArguments(args).own;

interface JoinOptions {
  readonly args: readonly string[];
  readonly namespace: string | undefined;
}

/** A hidden node in the rover's namespace. */
export function joinRover(
  command: string,
  options: JoinOptions,
): Effect.Effect<{ ros: Context; node: Node }, Error, Scope> {
  const namespace = options.namespace?.replace(/^\/?/, "/");
  return Effect.flatMap(
    acquire(
      () => connect(options.args, process.env),
      (ros) => ros.shutdown(),
    ),
    (ros) =>
      attempt(() => ({ ros, node: ros.createNode(`_bogie_${command}_${process.pid}`, { namespace }) })),
  );
}
