export interface Sequence {
  readonly kind: "list" | "tuple";
  readonly items: readonly Value[];
}

export interface Dictionary {
  readonly kind: "dict";
  /** The keys. */
  readonly items: readonly Value[];
  readonly values: readonly Value[];
}

/** A Python value: an int is a `bigint`, a float a `number`, and None null. */
export type Value = null | boolean | bigint | number | string | Sequence | Dictionary;

/** Python that may well be right, but is beyond what is covered here. */
export class UnsupportedPython extends Error {
  override readonly name = "UnsupportedPython";
}

/** An index or key that is not there, or the least or greatest of nothing. */
export class NoSuchItem extends Error {}

export function fail(message: string): never {
  throw new Error(message);
}

const MAX_LENGTH = 1_000_000;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) fail(`the result is over ${MAX_LENGTH} items long`);
}

export const isCollection = (value: Value): value is Sequence | Dictionary =>
  typeof value === "object" && value !== null;

export function typeName(value: Value): string {
  if (typeof value === "object") return value?.kind ?? "None";
  return typeof value === "bigint"
    ? "int"
    : typeof value === "number"
      ? "float"
      : typeof value === "string"
        ? "str"
        : "bool";
}

/** Undefined for what is no number. A bool is an int. */
export function numeric(value: Value): bigint | number | undefined {
  if (typeof value === "boolean") return BigInt(value);
  return typeof value === "bigint" || typeof value === "number" ? value : undefined;
}

export const numberOf = (value: Value): bigint | number =>
  numeric(value) ?? fail(`${repr(value)} is not a number`);

export function integerOf(value: Value): number {
  const number = numeric(value);
  return typeof number === "bigint" ? Number(number) : fail(`${repr(value)} is not an int`);
}

export const textOf = (value: Value): string =>
  typeof value === "string" ? value : fail(`${repr(value)} is not a str`);

export function itemsOf(value: Value): readonly Value[] {
  if (typeof value === "string") return [...value];
  return isCollection(value) ? value.items : fail(`${repr(value)} has no items`);
}

export function isTrue(value: Value): boolean {
  if (isCollection(value)) return value.items.length > 0;
  return Boolean(value) || Number.isNaN(value);
}

export function equal(a: Value, b: Value): boolean {
  const [x, y] = [numeric(a), numeric(b)];
  if (x !== undefined && y !== undefined) return x <= y && x >= y;
  if (!isCollection(a) || !isCollection(b)) return a === b;
  if (a.kind !== b.kind || a.items.length !== b.items.length) return false;
  if (a.kind !== "dict" || b.kind !== "dict")
    return a.items.every((item, index) => equal(item, b.items[index] ?? null));
  return a.items.every((key, index) => {
    const other = lookUp(b, key);
    return other !== undefined && equal(a.values[index] ?? null, other);
  });
}

export const lookUp = ({ items, values }: Dictionary, key: Value): Value | undefined =>
  values[items.findIndex((item) => equal(item, key))];

/** Negative, zero or positive; NaN if either is. */
export function compare(a: Value, b: Value): number {
  const [x, y] = typeof a === "string" && typeof b === "string" ? [a, b] : [numeric(a), numeric(b)];
  if (x !== undefined && y !== undefined) return x < y ? -1 : x > y ? 1 : x >= y ? 0 : Number.NaN;
  if (!isCollection(a) || !isCollection(b) || a.kind !== b.kind || a.kind === "dict")
    return fail(`${typeName(a)} and ${typeName(b)} cannot be ordered`);
  const at = a.items.findIndex(
    (item, index) => index < b.items.length && !equal(item, b.items[index] ?? null),
  );
  return at < 0 ? a.items.length - b.items.length : compare(a.items[at] ?? null, b.items[at] ?? null);
}

export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (Math.abs(value) >= 1e16 || Math.abs(value) < 1e-4)
    return value.toExponential().replace(/(?<=e.)\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

export function repr(value: Value): string {
  if (typeof value !== "string") return str(value);
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value.replace(/[\n\t\r\\]/g, (character) => ESCAPES[character] ?? character);
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** Python's `str`. */
export function str(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return formatFloat(value);
  if (typeof value !== "object") return String(value);
  let length = 0;
  const items = value.items.map((item, index) => {
    const text = value.kind === "dict" ? `${repr(item)}: ${repr(value.values[index] ?? null)}` : repr(item);
    length += text.length;
    checkLength(length);
    return text;
  });
  const inside = items.join(", ");
  if (value.kind === "tuple") return `(${inside}${items.length === 1 ? "," : ""})`;
  return value.kind === "list" ? `[${inside}]` : `{${inside}}`;
}
