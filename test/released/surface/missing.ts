import { isDeepStrictEqual } from "node:util";

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * Names each part of `released` that `current` lacks or has changed. A mapping may gain keys, and a list is
 * a set that may gain items. Every other value must be equal.
 */
export function findMissing(released: unknown, current: unknown, path: readonly string[] = []): string[] {
  const where = path.join(" > ");
  if (current === undefined) return [`${where} is gone`];
  if (Array.isArray(released) && Array.isArray(current)) {
    const lost = released.filter((item) => !current.some((other) => isDeepStrictEqual(item, other)));
    return lost.map((item) => `${where} > ${item} is gone`);
  }
  if (isMapping(released) && isMapping(current)) {
    return Object.keys(released).flatMap((key) => findMissing(released[key], current[key], [...path, key]));
  }
  if (Object.is(released, current)) return [];
  return [`${where} was ${JSON.stringify(released)}, and is ${JSON.stringify(current)}`];
}
