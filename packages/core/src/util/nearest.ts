const MAX_COMPARED_LENGTH = 256;

function editDistance(left: string, right: string): number {
  let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 0; row < left.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < right.length; column++) {
      const substitution = (previous[column] ?? 0) + (left[row] === right[column] ? 0 : 1);
      current.push(Math.min(substitution, (previous[column + 1] ?? 0) + 1, (current[column] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[right.length] ?? 0;
}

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
