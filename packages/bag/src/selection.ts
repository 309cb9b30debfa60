/** Chooses topics and channels. With neither `topics` nor `regex`, it chooses all. */
export interface TopicSelection {
  readonly topics?: readonly string[];
  /** Also those whose name has a match of this. */
  readonly regex?: RegExp;
  /** These win over the two above. */
  readonly excludeTopics?: readonly string[];
  readonly excludeRegex?: RegExp;
}

export const SELECTION_OPTIONS: readonly string[] = ["topics", "regex", "excludeTopics", "excludeRegex"];

export const absolute = (name: string): string => (name.startsWith("/") ? name : `/${name}`);

export const isNamed = (name: string, names: readonly string[] = []): boolean =>
  names.some((given) => absolute(given) === absolute(name));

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
