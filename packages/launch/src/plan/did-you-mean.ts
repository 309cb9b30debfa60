import { nearestName } from "@bogie/util/nearest";

/** A question to append to an error, if `name` looks like a typo for one of `known`. Otherwise empty. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest?.isClose ? ` Did you mean ${JSON.stringify(nearest.name)}?` : "";
}
