import { distance as editDistance } from "fastest-levenshtein";

const MAX_COMPARED_LENGTH = 256;

export interface Nearest {
  readonly name: string;
  /** Near enough to be a slip of the hand rather than another name. */
  readonly isClose: boolean;
}

export function nearestName(name: string, candidates: Iterable<string>): Nearest | undefined {
  const typed = name.slice(0, MAX_COMPARED_LENGTH).toLowerCase();
  let best: string | undefined;
  let shortest = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const distance = editDistance(typed, candidate.slice(0, MAX_COMPARED_LENGTH).toLowerCase());
    if (distance < shortest) [best, shortest] = [candidate, distance];
  }
  return best === undefined ? undefined : { name: best, isClose: shortest <= Math.max(2, best.length / 4) };
}

/** A sentence to append to an error, with its leading space. Empty when there are no candidates. */
export function suggestName(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest ? ` The nearest is '${nearest.name}'.` : "";
}
