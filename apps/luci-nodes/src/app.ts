import type { Context, Node } from "@bogie/core";
import { API_VERSIONS, type JoystickApi, joystickApi } from "@bogie/luci";
import { type ParameterSpecs, resolveParameters } from "@bogie/safety";
import {
  acquire,
  attempt,
  checkParameters,
  declareChoice,
  type Main,
  runService,
  UsageError,
} from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";

/** Their sections may share one parameter file. */
const NODES = [
  "chair_sim",
  "luci_camera_info_node",
  "luci_cmd_vel_node",
  "luci_frames_node",
  "luci_imu_node",
  "luci_odometry_node",
  "luci_scaling_node",
  "luci_teleop_node",
  "luci_zone_limits_node",
] as const;

export interface Running {
  /** The app ends when this does. Unset: it runs until a signal. */
  run?(signal: AbortSignal): Promise<unknown>;
  stop?(): unknown;
}

export function nodeApp(name: (typeof NODES)[number], start: (ros: Context, node: Node) => Running): Main {
  return (args) =>
    runService(
      name,
      Effect.gen(function* () {
        const { ros, node } = yield* openNode(name, args);
        const { run } = yield* acquire(
          () => start(ros, node),
          ({ stop }) => stop?.(),
        );
        yield* run ? attempt(run) : Effect.never;
      }),
    );
}

/** Declares a table of numbers, and refuses every parameter that is unknown by then. So call it last. */
export function declareNumbers<P extends Record<keyof P, number | readonly number[]>>(
  ros: Context,
  node: Node,
  specs: ParameterSpecs<P>,
): P {
  const resolve = (given: object): P => resolveParameters(specs, given);
  const { parameters, problem } = checkParameters(ros, node, { specs, resolve, otherNodes: NODES });
  if (problem) throw new UsageError(problem);
  return parameters;
}

export const declareFlag = (node: Node, name: string, value: boolean, description: string): boolean =>
  node.declareParameter(name, value, { description, readOnly: true }).value;

export const declareText = (node: Node, name: string, value: string, description: string): string =>
  node.declareParameter(name, value, { description, readOnly: true }).value.trim();

export function declareFrame(node: Node, name: string, value: string, description: string): string {
  const frame = declareText(node, name, value, description).replace(/^\//, "");
  if (frame === "") throw new UsageError(`parameter ${name} must name a frame.`);
  return frame;
}

export const declareApi = (node: Node): JoystickApi =>
  joystickApi(declareChoice(node, "api", API_VERSIONS, "The version of LUCI's messages"));

export const declareIsReal = (node: Node): boolean =>
  declareChoice(node, "chair", ["stand_in", "real"], "The scaling node's mode") === "real";

/** Monotonic milliseconds. */
export const steadyMs = (ros: Context): number => Number(ros.steadyClock.now().nanoseconds) / 1e6;
