import { parse, stringify } from "yaml";

const MAX_ITEMS = 64;
const MAX_CHARACTERS = 4000;
const MAX_VALUES = 2000;

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** A message as text, cut short where it is long. */
export function toYaml(message: unknown): string {
  let budget = MAX_VALUES;
  const shorten = (value: unknown): unknown => {
    if (budget-- < 0) return "…";
    if (typeof value === "string" && value.length > MAX_CHARACTERS)
      return `${value.slice(0, MAX_CHARACTERS)}…`;
    if (typeof value !== "object" || value === null) return value;
    if (!isList(value))
      return new Map(
        Object.entries(value)
          .slice(0, MAX_VALUES)
          .map(([key, member]) => [key, shorten(member)]),
      );
    const items = Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, index) =>
      shorten(value[index]),
    );
    return value.length > MAX_ITEMS ? [...items, `… ${value.length} in all`] : items;
  };
  return stringify(shorten(message));
}

/** Whole numbers keep every digit. */
export function fromYaml(text: string): unknown {
  const narrow = (_key: unknown, value: unknown): unknown =>
    typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return parse(text, narrow, { intAsBigInt: true });
}
