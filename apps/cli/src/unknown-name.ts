import { nearestName } from "@bogie/core/nearest";

/** The known name that `given` most likely meant: one that it is part of, or one that is a few slips away. */
export function likelyName(given: string, known: readonly string[]): string | undefined {
  const typed = given.toLowerCase().replaceAll("-", "_");
  const containing = typed.length >= 3 ? known.filter((name) => name.includes(typed)) : [];
  const nearest = nearestName(typed, known);
  return nearest?.isClose ? nearest.name : nearestName(typed, containing)?.name;
}

/** Prints one line about a name that is not known, and gives the exit code. */
export function refuseName(prefix: string, kind: string, given: string, known: readonly string[]): number {
  const nearest = likelyName(given, known);
  const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
  console.error(`${prefix}: there is no ${kind} ${JSON.stringify(given)}. ${hint}`);
  return 2;
}
