import { printableLine } from "./printable.ts";

const isList = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

/**
 * A message, or any plain data, as one line of JSON that loses nothing and is safe on a terminal. A `bigint` is a
 * decimal string, as many readers round a long number. NaN and the infinities, which JSON lacks, are `"NaN"`,
 * `"Infinity"` and `"-Infinity"`. Typed arrays are arrays, and fields that are `undefined` are left out.
 */
export function toJson(value: unknown): string {
  if (typeof value === "string") return printableLine(JSON.stringify(value));
  if (typeof value === "bigint") return `"${value}"`;
  if (typeof value === "boolean") return `${value}`;
  if (typeof value === "number") {
    if (Object.is(value, -0)) return "-0.0";
    return Number.isFinite(value) ? `${value}` : `"${value}"`;
  }
  if (typeof value !== "object" || value === null) return "null";
  if (value instanceof Uint8Array) return `[${value.join()}]`;
  if (isList(value) && !(value instanceof Map)) return `[${Array.from(value, toJson).join()}]`;
  const fields: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const present = fields.filter(([, member]) => member !== undefined);
  return `{${present.map(([key, member]) => `${toJson(String(key))}:${toJson(member)}`).join()}}`;
}
