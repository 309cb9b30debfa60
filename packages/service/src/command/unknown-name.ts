import { nearestName } from "@bogie/util/nearest";

/** Shorter text is part of too many names to suggest one. */
const MIN_FRAGMENT_LENGTH = 3;

const normalise = (name: string): string => name.toLowerCase().replaceAll("-", "_");

/** The known name that `given` most likely meant: one that is a few typos away, or else one that contains it. */
export function likelyName(given: string, known: readonly string[]): string | undefined {
  const typed = normalise(given);
  const nearest = nearestName(typed, known);
  if (nearest?.isClose) return nearest.name;
  if (typed.length < MIN_FRAGMENT_LENGTH) return undefined;
  const containing = known.filter((name) => normalise(name).includes(typed));
  return nearestName(typed, containing)?.name;
}

/** Says that a name is not known, and which one was probably meant. */
export function describeUnknown(kind: string, given: string, known: readonly string[]): string {
  const nearest = likelyName(given, known);
  const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
  return `there is no ${kind} ${JSON.stringify(given)}. ${hint}`;
}
