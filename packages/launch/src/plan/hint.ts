import { nearestName } from "@bogie/util/nearest";

/** A question to append to an error, if one of `known` is only a slip away. */
export function hintFor(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest?.isClose ? ` Did you mean ${JSON.stringify(nearest.name)}?` : "";
}
