// What action servers and clients share: statuses, cancel codes, goal ids and the names of an action's endpoints.
import { Scope } from "@bogie/util/scope";
import { toHex } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import { DestroyedError } from "../errors.ts";
import { QOS_OPTION_NAMES, type QosOptions } from "../qos.ts";
import { checkOptionNames } from "../util/options.ts";

export type TerminalStatus = "succeeded" | "canceled" | "aborted";
export type GoalStatus = "accepted" | "executing" | "canceling" | TerminalStatus;

/** In the order of action_msgs/GoalStatus's numbers, which is also the order in which a goal can reach them. */
export const STATUSES: readonly (GoalStatus | "unknown")[] = [
  "unknown",
  "accepted",
  "executing",
  "canceling",
  "succeeded",
  "canceled",
  "aborted",
];

export function isTerminal(status: string | undefined): status is TerminalStatus {
  return status === "succeeded" || status === "canceled" || status === "aborted";
}

/** A server's answer to a cancel request. As in ROS, a goal that is already canceling gives `goal_terminated`. */
export type CancelCode = "accepted" | "rejected" | "unknown_goal" | "goal_terminated";

/** In the order of action_msgs/CancelGoal's return codes. */
export const CANCEL_CODES: readonly CancelCode[] = [
  "accepted",
  "rejected",
  "unknown_goal",
  "goal_terminated",
];

/** The all-zero id, which in a cancel request means that no single goal is named. */
export const NO_GOAL_ID: string = "0".repeat(32);

/** A version 4 UUID, as 32 hex digits. */
export function randomGoalId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  // Set the UUID's version and variant bits.
  bytes[6] = ((bytes[6] ?? 0) & 0x0f) | 0x40;
  bytes[8] = ((bytes[8] ?? 0) & 0x3f) | 0x80;
  return toHex(bytes);
}

/** The options that action servers and clients share. */
export interface ActionOptions {
  /** The QoS of the feedback topic. Default `QoS.default`. */
  readonly feedbackQos?: QosOptions;
}

export interface OpenAction {
  /** Fully qualified, after remapping. */
  readonly name: string;
  /** The node, with a scope of the action's own. */
  readonly base: NodeBase;
  nameOf(part: "send_goal" | "cancel_goal" | "get_result" | "feedback" | "status"): string;
}

export function openAction(node: NodeBase, givenName: string, options: ActionOptions): OpenAction {
  if (node.scope.closed)
    throw new DestroyedError(`cannot create an action on the destroyed node ${node.identity.name}`);
  checkOptionNames("feedbackQos", options.feedbackQos ?? {}, QOS_OPTION_NAMES);
  const name = node.resolveName("topic", givenName);
  // Check the longest of the five endpoint names first, so that a name that is too long fails before any endpoint
  // exists.
  node.resolveName("service", `${name}/_action/cancel_goal`);
  return {
    name,
    base: { ...node, scope: new Scope(node.scope) },
    nameOf: (part) => `${name}/_action/${part}`,
  };
}
