import type { NodeBase } from "../base.ts";
import type { MatchedEvent } from "../endpoint.ts";
import { QOS_OPTION_NAMES, type QosOptions } from "../qos.ts";
import { Deadline, type DeadlineMissedEvent } from "./deadline.ts";

/** The options that publishers and subscriptions share. */
export interface TopicOptions extends QosOptions {
  /** A peer of the same type has come or gone. */
  readonly onMatched?: (event: MatchedEvent) => unknown;
  /** `deadlineMs` has passed without a message. */
  readonly onDeadlineMissed?: (event: DeadlineMissedEvent) => unknown;
}

export const TOPIC_OPTION_NAMES: readonly string[] = [...QOS_OPTION_NAMES, "onMatched", "onDeadlineMissed"];

export function watchDeadline(
  node: NodeBase,
  topic: string,
  periodMs: number,
  { onDeadlineMissed }: TopicOptions,
): Deadline | undefined {
  if (!onDeadlineMissed || !Number.isFinite(periodMs)) return undefined;
  return new Deadline(node.context.time, periodMs, (event) => {
    void node.reporter.guard(`onDeadlineMissed of ${topic}`, () => onDeadlineMissed(event));
  });
}
