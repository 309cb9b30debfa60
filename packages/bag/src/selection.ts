/** Selects topics and channels. With neither `topics` nor `regex`, all are selected. */
export interface TopicSelection {
  /** Selects the topics with these names. */
  readonly topics?: readonly string[];
  /** Also selects each topic whose name contains a match of this. */
  readonly regex?: RegExp;
  /** Leaves out these topics, even if `topics` or `regex` selects them. */
  readonly excludeTopics?: readonly string[];
  /** Leaves out each topic whose name contains a match of this. */
  readonly excludeRegex?: RegExp;
}

export const SELECTION_OPTIONS: readonly string[] = ["topics", "regex", "excludeTopics", "excludeRegex"];

export const toAbsoluteName = (name: string): string => (name.startsWith("/") ? name : `/${name}`);

export const isNamed = (name: string, names: readonly string[] = []): boolean =>
  names.some((given) => toAbsoluteName(given) === toAbsoluteName(name));

// `search`, unlike `test`, keeps no position between calls.
const matches = (name: string, regex: RegExp | undefined): boolean =>
  regex !== undefined && name.search(regex) >= 0;

export function isSelected(
  name: string,
  { topics, regex, excludeTopics, excludeRegex }: TopicSelection,
): boolean {
  if (isNamed(name, excludeTopics) || matches(name, excludeRegex)) return false;
  return (!topics && !regex) || isNamed(name, topics) || matches(name, regex);
}
