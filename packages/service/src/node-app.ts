// An app that is one node, and the read-only parameters that such nodes have.
import type { Context, Node } from "@bogie/core";
import * as Effect from "effect/Effect";
import { acquire, attempt } from "./attempt.ts";
import { openRos, refuseArguments } from "./effect-ros.ts";
import { type Main, runService } from "./effect-run.ts";
import { UsageError } from "./errors.ts";

export interface Running {
  /** The app ends when this does. Unset: it runs until a signal. */
  run?(signal: AbortSignal): Promise<unknown>;
  stop?(): unknown;
}

/** For an app that makes its own node, or reads `ros.args`. */
export function rosApp(name: string, start: (ros: Context) => Running | Promise<Running>): Main {
  return (args) =>
    runService(
      name,
      Effect.gen(function* () {
        const ros = yield* openRos({ args });
        const { run } = yield* acquire(
          () => start(ros),
          ({ stop }) => stop?.(),
        );
        yield* run ? attempt(run) : Effect.never;
      }),
    );
}

export function nodeApp(name: string, start: (ros: Context, node: Node) => Running): Main {
  return rosApp(name, (ros) => {
    refuseArguments(ros);
    return start(ros, ros.createNode(name));
  });
}

export const declareFlag = (node: Node, name: string, value: boolean, description = ""): boolean =>
  node.declareParameter(name, value, { description, readOnly: true }).value;

export const declareText = (node: Node, name: string, value: string, description = ""): string =>
  node.declareParameter(name, value, { description, readOnly: true }).value.trim();

export function declareFrame(node: Node, name: string, value: string, description = ""): string {
  const frame = declareText(node, name, value, description).replace(/^\//, "");
  if (frame === "") throw new UsageError(`parameter ${name} must name a frame.`);
  return frame;
}

type Range = readonly [from: number, to: number];

/** Without a value, it must be given. */
export function declareNumber(
  node: Node,
  name: string,
  value: number | undefined,
  [from, to]: Range,
  type: "double" | "integer" = "double",
): number {
  return Number(node.declareParameter(name, value, { type, readOnly: true, range: { from, to } }).value);
}

/** A list of finite numbers, as long as the default or as one of `otherLengths`. */
export function declareList(
  node: Node,
  name: string,
  value: readonly number[],
  ...otherLengths: number[]
): readonly number[] {
  const list = node.declareParameter(name, value, { type: "double_array", readOnly: true }).value;
  const lengths = [value.length, ...otherLengths];
  if (lengths.includes(list.length) && list.every(Number.isFinite)) return list;
  throw new UsageError(`parameter ${name} must be a list of ${lengths.join(" or ")} finite numbers.`);
}

/** Monotonic milliseconds. */
export const steadyMs = (ros: Context): number => Number(ros.steadyClock.now().nanoseconds) / 1e6;

/** A warning that comes at most once in 5 s for each `key`. */
export const warnRarely = (node: Node, message: string, key: string = message): void =>
  node.logger.warn(message, { throttleMs: 5000, key });
