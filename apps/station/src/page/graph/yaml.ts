import { parse, stringify } from "yaml";

const MAX_ITEMS = 64;
const MAX_CHARACTERS = 4000;
const MAX_VALUES = 2000;

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** Formats a message as YAML. Long strings and lists are truncated, and so is a message with too many values. */
export function toYaml(message: unknown): string {
  let valuesLeft = MAX_VALUES;
  const shorten = (value: unknown): unknown => {
    if (valuesLeft < 0) return "…";
    valuesLeft--;
    if (typeof value === "string" && value.length > MAX_CHARACTERS)
      return `${value.slice(0, MAX_CHARACTERS)}…`;
    if (typeof value !== "object" || value === null) return value;
    if (!isList(value)) {
      const members = Object.entries(value).slice(0, MAX_VALUES);
      return new Map(members.map(([key, member]) => [key, shorten(member)]));
    }
    const items = Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) =>
      shorten(value[index]),
    );
    return value.length > MAX_ITEMS ? [...items, `… ${value.length} in all`] : items;
  };
  return stringify(shorten(message));
}

/** An integer that is too large for a `number` is returned as a `bigint`, so that it keeps every digit. */
export function fromYaml(text: string): unknown {
  const toNumberIfSafe = (_key: unknown, value: unknown): unknown =>
    typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return parse(text, toNumberIfSafe, { intAsBigInt: true });
}
