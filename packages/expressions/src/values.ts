// Python's values, and how it converts, compares and prints them.

import { fail } from "./errors.ts";

export interface Sequence {
  readonly kind: "list" | "tuple";
  readonly items: readonly Value[];
}

export interface Dictionary {
  readonly kind: "dict";
  /** The keys. They are the items, because iterating over a dict gives its keys. */
  readonly items: readonly Value[];
  readonly values: readonly Value[];
}

/** A Python value: an int is a `bigint`, a float a `number`, and None null. */
export type Value = null | boolean | bigint | number | string | Sequence | Dictionary;

const MAX_LENGTH = 1_000_000;

/** Bounds the size of strings and collections, so that a short expression cannot use up the memory. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) fail(`the result is over ${MAX_LENGTH} items long`);
}

export const isCollection = (value: Value): value is Sequence | Dictionary =>
  typeof value === "object" && value !== null;

export const isDictionary = (value: Value): value is Dictionary =>
  isCollection(value) && value.kind === "dict";

export function typeName(value: Value): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "bigint") return "int";
  if (typeof value === "number") return "float";
  return typeof value === "string" ? "str" : value.kind;
}

/** Undefined if the value is not a number. As in Python, a bool counts as an int. */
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

/** Python's truth test, in which NaN is true. */
export function isTrue(value: Value): boolean {
  if (isCollection(value)) return value.items.length > 0;
  return Boolean(value) || Number.isNaN(value);
}

/** Python's `==`. */
export function equal(a: Value, b: Value): boolean {
  const x = numeric(a);
  const y = numeric(b);
  // Unlike `===`, the ordering operators compare a bigint with a number by value.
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

/** Undefined if the dictionary has no such key. */
export const lookUp = ({ items, values }: Dictionary, key: Value): Value | undefined =>
  values[items.findIndex((item) => equal(item, key))];

function compareScalars(a: string | bigint | number, b: string | bigint | number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  // Neither is smaller, so they are equal unless one is NaN.
  return a >= b ? 0 : Number.NaN;
}

/** Negative if `a` comes before `b`, zero if they are equal, and otherwise positive. NaN if either is NaN. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareScalars(a, b);
  const x = numeric(a);
  const y = numeric(b);
  if (x !== undefined && y !== undefined) return compareScalars(x, y);
  if (!isCollection(a) || !isCollection(b) || a.kind !== b.kind || a.kind === "dict")
    return fail(`${typeName(a)} and ${typeName(b)} cannot be ordered`);
  // Sequences are ordered by their first difference, or else by their length.
  const differing = a.items.findIndex(
    (item, index) => index < b.items.length && !equal(item, b.items[index] ?? null),
  );
  if (differing < 0) return a.items.length - b.items.length;
  return compare(a.items[differing] ?? null, b.items[differing] ?? null);
}

/** Writes a float as Python does. */
export function formatFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const needsExponent = Math.abs(value) >= 1e16 || Math.abs(value) < 1e-4;
  // Python pads the exponent to two digits.
  if (needsExponent) return value.toExponential().replace(/(?<=e.)\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

/** Python's `repr`. */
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
