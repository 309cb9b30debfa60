import { nearestName } from "@bogie/util/nearest";

/** The known name that `given` most likely meant: one that it is part of, or one that is a few slips away. */
export function likelyName(given: string, known: readonly string[]): string | undefined {
  const typed = given.toLowerCase().replaceAll("-", "_");
  const containing =
    typed.length >= 3 ? known.filter((name) => name.toLowerCase().replaceAll("-", "_").includes(typed)) : [];
  const nearest = nearestName(typed, known);
  return nearest?.isClose ? nearest.name : nearestName(typed, containing)?.name;
}

/** Says that a name is not known, and which one was probably meant. */
export function describeUnknown(kind: string, given: string, known: readonly string[]): string {
  const nearest = likelyName(given, known);
  const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(", ")}.`;
  return `there is no ${kind} ${JSON.stringify(given)}. ${hint}`;
}

/** Prints one line about a name that is not known, and gives the exit code. */
export function refuseName(prefix: string, kind: string, given: string, known: readonly string[]): number {
  console.error(`${prefix}: ${describeUnknown(kind, given, known)}`);
  return 2;
}
