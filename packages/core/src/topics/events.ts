import type { NodeBase } from "../base.ts";
import type { MatchedEvent } from "../endpoint.ts";
import { QOS_OPTION_NAMES, type QosOptions } from "../qos.ts";
import { type DeadlineMissedEvent, DeadlineMonitor } from "./deadline.ts";

/** The options that publishers and subscriptions share. */
export interface TopicOptions extends QosOptions {
  /** Called when a matching publisher or subscription appears or leaves. */
  readonly onMatched?: (event: MatchedEvent) => unknown;
  /** Called each time `deadlineMs` passes without a message, from the first message on. */
  readonly onDeadlineMissed?: (event: DeadlineMissedEvent) => unknown;
}

export const TOPIC_OPTION_NAMES: readonly string[] = [...QOS_OPTION_NAMES, "onMatched", "onDeadlineMissed"];

export function watchDeadline(
  node: NodeBase,
  topic: string,
  periodMs: number,
  { onDeadlineMissed }: TopicOptions,
): DeadlineMonitor | undefined {
  if (!onDeadlineMissed || !Number.isFinite(periodMs)) return undefined;
  return new DeadlineMonitor(node.context.time, periodMs, (event) => {
    void node.reporter.guard(`onDeadlineMissed of ${topic}`, () => onDeadlineMissed(event));
  });
}
