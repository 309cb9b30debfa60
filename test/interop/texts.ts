import type { Node, Subscription, SubscriptionOptions } from "@bogie/core";
import { String as Text } from "@bogie/msgs/std_msgs";
import { waitFor } from "../support/index.ts";

/** `numbered("a", 1, 3)` is a1, a2, a3. */
export const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `${prefix}${first + index}`);

export const startingWith = (prefix: string, texts: readonly string[]): string[] =>
  texts.filter((text) => text.startsWith(prefix));

export interface Listener {
  readonly subscription: Subscription<Text>;
  /** Waits until every text in `last` has arrived, and returns all the texts received. */
  heardUpTo(...last: string[]): Promise<string[]>;
}

export function listen(node: Node, topic: string, options: SubscriptionOptions = {}): Listener {
  const heard: string[] = [];
  return {
    subscription: node.createSubscription(Text, topic, ({ data }) => void heard.push(data), options),
    heardUpTo: (...last) =>
      waitFor(() => last.every((text) => heard.includes(text)) && heard, {
        what: () => `${last} on ${topic}, which gave ${heard}`,
      }),
  };
}
