import type { Node } from "@bogie/core";
import { checkOptionNames } from "@bogie/core/options";
import { isNamed, isSelected, SELECTION_OPTIONS, type TopicSelection } from "./selection.ts";
import { SubscriptionManager } from "./subscription-manager.ts";
import type { TopicDescription } from "./topic.ts";
import type { BagWriter } from "./writer.ts";

export interface RecordOptions extends TopicSelection {
  /**
   * Also records hidden topics, whose name has a part that starts with `_`. A hidden topic that is listed in
   * `topics` is always recorded. Default false.
   */
  readonly includeHidden?: boolean;
  /** Called once for each topic, as its recording begins. */
  readonly onTopic?: (topic: TopicDescription) => void;
}

/** The messages of one topic that are missing from a recording. */
export interface Loss {
  /** Messages that never arrived, counted from the gaps in their publishers' sequence numbers. */
  readonly lost: number;
  /** Messages that arrived while the recorder or the disk was too far behind. */
  readonly dropped: number;
}

/** A service's events are not hidden unless the service is. */
const isHidden = (name: string): boolean => /\/_(?!service_event$)/.test(name);

/** A recording in progress. Made by `recordBag`. */
export interface Recorder {
  /** The number of messages written so far. */
  readonly messageCount: number;
  /** The losses by topic name. Topics without any are left out. */
  losses(): Map<string, Loss>;
  /**
   * Writes the messages that have already reached the router, and then stops recording. Resolves with false if
   * `timeoutMs` (default 60 s) ran out first. The bag stays open: close it afterwards.
   */
  stop(timeoutMs?: number): Promise<boolean>;
}

/**
 * Records the selected topics and channels to `bag`, including those that appear later. The definition of a type
 * that is not bundled is requested from its publisher's node. A message's log time is the system time of its
 * arrival, or the time of `/clock` under `use_sim_time`.
 */
export function recordBag(node: Node, bag: BagWriter, options: RecordOptions = {}): Recorder {
  checkOptionNames("a recorder", options, [...SELECTION_OPTIONS, "includeHidden", "onTopic"]);
  const resolve = (name: string): string => node.resolveTopicName(name);
  const selection = {
    ...options,
    topics: options.topics?.map(resolve),
    excludeTopics: options.excludeTopics?.map(resolve),
  };
  const droppedByWriter = new Map<string, number>();
  const announced = new Set<string>();
  let messageCount = 0;
  const manager = new SubscriptionManager(node, {
    wants: (name) =>
      isSelected(name, selection) &&
      (options.includeHidden === true || !isHidden(name) || isNamed(name, selection.topics)),
    onTopic(topic) {
      if (bag.ready) bag.declareTopic(topic);
      if (!announced.has(topic.name)) options.onTopic?.(topic);
      announced.add(topic.name);
    },
    onMessage(message) {
      const { name } = message.topic;
      if (!bag.ready) {
        droppedByWriter.set(name, (droppedByWriter.get(name) ?? 0) + 1);
        return;
      }
      bag.write(message);
      messageCount++;
    },
    // A crash may lose at most the last second, and these messages have already waited for most of that. So flush
    // them at once. A failure shows in `bag.failed`.
    onBacklog: () => void bag.flush().catch(() => {}),
  });
  return {
    get messageCount() {
      return messageCount;
    },
    losses() {
      const losses = new Map<string, Loss>();
      const add = (name: string, lost: number, dropped: number): void => {
        const known = losses.get(name) ?? { lost: 0, dropped: 0 };
        if (lost + dropped > 0)
          losses.set(name, { lost: known.lost + lost, dropped: known.dropped + dropped });
      };
      for (const { name, lostCount, invalidCount, droppedCount } of manager.subscriptions)
        add(name, lostCount + invalidCount, droppedCount);
      for (const [name, count] of droppedByWriter) add(name, 0, count);
      return losses;
    },
    stop: (timeoutMs = 60_000) => manager.close(timeoutMs),
  };
}
