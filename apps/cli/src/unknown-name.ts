import { distance } from "fastest-levenshtein";

/** The known name that `given` most likely meant: one that it is part of, or one that is a few slips away. */
export function nearestName(given: string, known: readonly string[]): string | undefined {
  const typed = given.toLowerCase().replaceAll("-", "_");
  const byDistance = known.toSorted((a, b) => distance(typed, a) - distance(typed, b));
  return byDistance.find(
    (name) =>
      (typed.length >= 3 && name.includes(typed)) || distance(typed, name) <= Math.max(2, name.length / 3),
  );
}

/** Prints one line about a name that is not known, and gives the exit code. */
export function refuseName(prefix: string, kind: string, given: string, known: readonly string[]): number {
  const nearest = nearestName(given, known);
  const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
  console.error(`${prefix}: there is no ${kind} ${JSON.stringify(given)}. ${hint}`);
  return 2;
}
