import type { Node } from "@bogie/core";
import { checkOptionNames } from "@bogie/core/options";
import { isNamed, isSelected, SELECTION_OPTIONS, type TopicSelection } from "./selection.ts";
import { Tap } from "./tap.ts";
import type { TopicDescription } from "./topic.ts";
import type { BagWriter } from "./writer.ts";

export interface RecordOptions extends TopicSelection {
  /** Also those with a part that begins with `_`. One that is in `topics` needs no such leave. Default false. */
  readonly includeHidden?: boolean;
  /** Called once for each topic, as its recording begins. */
  readonly onTopic?: (topic: TopicDescription) => void;
}

export interface Loss {
  /** Messages that never arrived, by the gaps in their publishers' sequence numbers. */
  readonly lost: number;
  /** Messages that arrived while the recorder or the disk was too far behind. */
  readonly dropped: number;
}

/** A service's events are not hidden unless the service is. */
const isHidden = (name: string): boolean => /\/_(?!service_event$)/.test(name);

export interface Recorder {
  readonly messageCount: number;
  /** By topic, for those with any. */
  losses(): Map<string, Loss>;
  /**
   * Ends the recording, after what has already reached the router. False if `patienceMs` (default 60 s) was too
   * short for that. The bag stays open.
   */
  stop(patienceMs?: number): Promise<boolean>;
}

/**
 * Writes the chosen topics and channels to `bag`, also those that appear later. A type that is not bundled is
 * asked of its node. Log times are the node's: the system's on arrival, or `/clock` under `use_sim_time`.
 */
export function recordBag(node: Node, bag: BagWriter, options: RecordOptions = {}): Recorder {
  checkOptionNames("a recorder", options, [...SELECTION_OPTIONS, "includeHidden", "onTopic"]);
  const resolve = (name: string): string => node.resolveTopicName(name);
  const selection = {
    ...options,
    topics: options.topics?.map(resolve),
    excludeTopics: options.excludeTopics?.map(resolve),
  };
  const refused = new Map<string, number>();
  const announced = new Set<string>();
  let messageCount = 0;
  const tap = new Tap(node, {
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
      if (!bag.ready) return void refused.set(name, (refused.get(name) ?? 0) + 1);
      bag.write(message);
      messageCount++;
    },
    // They have used up their share of the second that may be lost. A failure shows in `bag.failed`.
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
      for (const { name, lostCount, invalidCount, droppedCount } of tap.subscriptions)
        add(name, lostCount + invalidCount, droppedCount);
      for (const [name, count] of refused) add(name, 0, count);
      return losses;
    },
    stop: (patienceMs = 60_000) => tap.close(patienceMs),
  };
}
