// The inputs and helpers that the verbs of `bogie bag` share.
import { type Bag, openBag } from "@bogie/bag/bag";
import type { TopicSelection } from "@bogie/bag/selection";
import {
  choice,
  type Input,
  list,
  operand,
  option,
  pattern,
  text,
  type Values,
} from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { ServiceError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";
import { absolute, didYouMean } from "../support/graph/names.ts";

export const BAG: Input<string> = operand("BAG", "A bag's folder, or one of its files", {
  complete: "files",
});

/** Ignored, as the format is read from the file. It is accepted because scripts written for `ros2` give it. */
export const STORAGE: Input<string | undefined> = choice(["mcap", "sqlite3"], "The storage", {
  short: "s",
  hidden: true,
});

export const SELECTION_FLAGS: {
  readonly topics: Input<string[]>;
  readonly regex: Input<RegExp | undefined>;
  readonly "exclude-topics": Input<string[]>;
  readonly "exclude-regex": Input<RegExp | undefined>;
} = {
  topics: list("TOPIC", text, "These topics and channels"),
  regex: option("REGEX", pattern, "Those whose name has a match of this", { short: "e" }),
  "exclude-topics": list("TOPIC", text, "Not these"),
  "exclude-regex": option("REGEX", pattern, "Not those whose name has a match of this", { short: "x" }),
};

export function selectionOf(values: Values<typeof SELECTION_FLAGS>): TopicSelection {
  return {
    topics: values.topics.length > 0 ? values.topics : undefined,
    regex: values.regex,
    excludeTopics: values["exclude-topics"],
    excludeRegex: values["exclude-regex"],
  };
}

export const warn = (run: Run, text: string): void => run.warn(`[WARN] ${printableLine(text)}`);

/** Opens a bag until the verb ends, and warns of any damage. */
export async function useBag(run: Run, path: string): Promise<Bag> {
  const bag = await openBag(path);
  run.defer(() => bag.close());
  for (const problem of bag.problems) warn(run, problem);
  return bag;
}

/** Throws unless the bag has each topic. A misspelt one would otherwise be left out silently. */
export function checkTopicNames(bag: Bag, names: readonly string[]): void {
  const known = bag.topics.map(({ name }) => absolute(name));
  const unknown = names.map(absolute).find((name) => !known.includes(name));
  if (unknown) throw new ServiceError(`the bag has no topic ${unknown}.${didYouMean(unknown, known)}`);
}

/** Warns once of each damaged chunk, and keeps the warnings in `seen`. */
export function watchDamage(run: Run): { readonly seen: ReadonlySet<string>; onDamage(error: Error): void } {
  const seen = new Set<string>();
  return {
    seen,
    onDamage({ message }) {
      if (!seen.has(message)) warn(run, message);
      seen.add(message);
    },
  };
}
