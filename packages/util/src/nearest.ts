import { distance as editDistance } from "fastest-levenshtein";

const MAX_COMPARED_LENGTH = 256;

export interface Nearest {
  readonly name: string;
  /** Whether it is so similar that the given name is probably a typing mistake. */
  readonly isClose: boolean;
}

/** The candidate with the smallest edit distance from `name`, ignoring case. Undefined if there are no candidates. */
export function nearestName(name: string, candidates: Iterable<string>): Nearest | undefined {
  const typed = name.slice(0, MAX_COMPARED_LENGTH).toLowerCase();
  let best: string | undefined;
  let shortest = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const distance = editDistance(typed, candidate.slice(0, MAX_COMPARED_LENGTH).toLowerCase());
    if (distance < shortest) {
      best = candidate;
      shortest = distance;
    }
  }
  if (best === undefined) return undefined;
  // Allow two edits, or one for every four characters of a longer name.
  const maxTypoDistance = Math.max(2, best.length / 4);
  return { name: best, isClose: shortest <= maxTypoDistance };
}

/** A sentence to append to an error, with its leading space. Empty when there are no candidates. */
export function suggestName(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest ? ` The nearest is '${nearest.name}'.` : "";
}
