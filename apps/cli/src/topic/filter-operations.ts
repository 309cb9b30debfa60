// Python's operators and functions, as far as a filter needs them.
import { UsageError } from "@bogie/service/errors";
import { type Datum, List, Struct } from "../support/messages/datum.ts";
import { pythonRepr, pythonStr } from "../support/messages/python.ts";
import { readNumber } from "../support/messages/yaml-scalars.ts";
import { didYouMean } from "../support/names.ts";

/** An index beyond this message's array, which makes the message no match. */
export class OutOfRange extends Error {}

export function fail(reason: string): never {
  throw new UsageError(`--filter: ${reason}`);
}

const wrong = (expected: string, value: Datum): never =>
  fail(`${pythonRepr(value).slice(0, 60)} is not ${expected}.`);

const isNumeric = (value: Datum): value is number | bigint | boolean =>
  ["number", "bigint", "boolean"].includes(typeof value);
const numeric = (value: Datum): number | bigint =>
  typeof value === "boolean" ? BigInt(value) : isNumeric(value) ? value : wrong("a number", value);
const float = (value: Datum = null): number => Number(numeric(value));
const text = (value: Datum = null): string => (typeof value === "string" ? value : wrong("a string", value));

export function itemsOf(value: Datum = null): Datum[] {
  return value instanceof List
    ? value.items()
    : typeof value === "string"
      ? [...value]
      : wrong("an array", value);
}

export const isTrue = (value: Datum): boolean =>
  value instanceof List ? value.length > 0 : Number.isNaN(value) || Boolean(value);

function isEqual(a: Datum, b: Datum): boolean {
  if (isNumeric(a) && isNumeric(b)) return numeric(a) <= numeric(b) && numeric(a) >= numeric(b);
  if (a instanceof List && b instanceof List)
    return a.length === b.length && a.items().every((item, index) => isEqual(item, b.at(index)));
  return pythonRepr(a) === pythonRepr(b);
}

const isLess = (a: Datum, b: Datum): boolean =>
  typeof a === "string" ? a < text(b) : numeric(a) < numeric(b);
const isIn = (a: Datum, b: Datum): boolean =>
  typeof b === "string" ? b.includes(text(a)) : itemsOf(b).some((item) => isEqual(a, item));

export const COMPARISONS: ReadonlyMap<string, (a: Datum, b: Datum) => boolean> = new Map([
  ["==", isEqual],
  ["is", isEqual],
  ["!=", (a, b) => !isEqual(a, b)],
  ["is not", (a, b) => !isEqual(a, b)],
  ["<", isLess],
  [">", (a, b) => isLess(b, a)],
  ["<=", (a, b) => isLess(a, b) || isEqual(a, b)],
  [">=", (a, b) => isLess(b, a) || isEqual(a, b)],
  ["in", isIn],
  ["not in", (a, b) => !isIn(a, b)],
]);

export function calculate(operator: string, left: Datum, right: Datum): Datum {
  if (operator === "+" && typeof left === "string") return left + text(right);
  const [a, b] = [numeric(left), numeric(right)];
  if (typeof a === "bigint" && typeof b === "bigint" && operator !== "/" && operator !== "**") {
    if (operator === "+" || operator === "-") return operator === "+" ? a + b : a - b;
    if (operator === "*" || operator === "&") return operator === "*" ? a * b : a & b;
    if (b === 0n) fail("division by zero.");
    const remainder = ((a % b) + b) % b;
    return operator === "%" ? remainder : (a - remainder) / b;
  }
  const [x, y] = [Number(a), Number(b)];
  const floor = Math.floor(x / y);
  const results: Record<string, number> = {
    "+": x + y,
    "-": x - y,
    "*": x * y,
    "/": x / y,
    "//": floor,
    "%": x - y * floor,
    "**": x ** y,
  };
  return results[operator] ?? fail(`${operator} needs integers.`);
}

export function member(value: Datum, key: Datum): Datum {
  if (value instanceof Struct) {
    const found = value.fields.get(text(key));
    return found === undefined
      ? fail(`there is no field '${key}'.${didYouMean(text(key), value.fields.keys())}`)
      : found;
  }
  if (typeof key !== "bigint")
    return fail(`${pythonRepr(value).slice(0, 60)} has no field ${pythonRepr(key)}.`);
  const list = value instanceof List ? value : List.of(itemsOf(value));
  const index = Number(key) + (key < 0n ? list.length : 0);
  if (index < 0 || index >= list.length) throw new OutOfRange();
  return list.at(index);
}

function extreme(values: Datum[], isBetter: (a: Datum, b: Datum) => boolean): Datum {
  const items = values.length === 1 ? itemsOf(values[0]) : values;
  if (items.length === 0) throw new OutOfRange();
  return items.reduce((best, item) => (isBetter(item, best) ? item : best));
}

const toFloat = (value: Datum = null): number =>
  typeof value === "string" ? (readNumber(value.trim()) ?? wrong("a number", value)) : float(value);

type Operation = (...values: Datum[]) => Datum;

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["len", (value = null) => BigInt(value instanceof List ? value.length : itemsOf(value).length)],
  ["abs", (value = null) => (numeric(value) < 0 ? calculate("-", 0n, value) : value)],
  ["min", (...values) => extreme(values, isLess)],
  ["max", (...values) => extreme(values, (a, b) => isLess(b, a))],
  ["sum", (value) => itemsOf(value).reduce((sum, item) => calculate("+", sum, item), 0n)],
  ["any", (value) => itemsOf(value).some(isTrue)],
  ["all", (value) => itemsOf(value).every(isTrue)],
  ["float", toFloat],
  ["int", (value) => (typeof value === "bigint" ? value : Math.trunc(toFloat(value)))],
  ["str", (value = "") => pythonStr(value)],
]);

export const METHODS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["startswith", (value, start) => text(value).startsWith(text(start))],
  ["endswith", (value, end) => text(value).endsWith(text(end))],
  ["lower", (value) => text(value).toLowerCase()],
  ["upper", (value) => text(value).toUpperCase()],
  ["strip", (value) => text(value).trim()],
]);
