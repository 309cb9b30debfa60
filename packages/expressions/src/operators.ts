// Python's arithmetic, comparison and subscript operators.

import { fail, NoSuchItem, UnsupportedPython } from "./errors.ts";
import {
  checkLength,
  compare,
  equal,
  integerOf,
  isCollection,
  isDictionary,
  itemsOf,
  lookUp,
  numeric,
  repr,
  textOf,
  typeName,
  type Value,
} from "./values.ts";

const MAX_INTEGER_BITS = 4096;
const bitLength = (value: bigint): number => value.toString(2).length;

function integerArithmetic(operator: string, a: bigint, b: bigint): Value {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "/" || (operator === "**" && b < 0n))
    return floatArithmetic(operator, Number(a), Number(b));
  if (operator === "*" || operator === "**") {
    const bits = operator === "*" ? bitLength(a) + bitLength(b) : bitLength(a) * Number(b);
    if (bits > MAX_INTEGER_BITS) fail("the result is too large");
    return operator === "*" ? a * b : a ** b;
  }
  if (b === 0n) fail("division by zero");
  // Python rounds down where JavaScript rounds towards zero.
  const remainder = ((a % b) + b) % b;
  return operator === "%" ? remainder : (a - remainder) / b;
}

const zeroWithSignOf = (value: number): number => 0 * Math.sign(value);

/** Python's remainder has the sign of the divisor, where JavaScript's has the sign of the dividend. */
function floatModulo(a: number, b: number): number {
  const remainder = a % b;
  if (remainder === 0) return zeroWithSignOf(b);
  const isRemainderNegative = remainder < 0;
  const isDivisorNegative = b < 0;
  return isRemainderNegative === isDivisorNegative ? remainder : remainder + b;
}

function floatArithmetic(operator: string, a: number, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  if (operator === "**")
    return Number.isFinite(a ** b) ? a ** b : fail("the power has no real, finite value");
  if (b === 0) fail("division by zero");
  if (operator === "/") return a / b;
  const remainder = floatModulo(a, b);
  if (operator === "%") return remainder;
  const quotient = Math.round((a - remainder) / b);
  return quotient === 0 || Number.isNaN(quotient) ? zeroWithSignOf(a / b) : quotient;
}

/** Includes nested items, since a short list of long lists is as slow to compare as a long list. */
function sizeOf(value: Value): number {
  if (typeof value === "string") return value.length;
  if (!isCollection(value)) return 0;
  const contents = value.kind === "dict" ? [...value.items, ...value.values] : value.items;
  return contents.reduce<number>((sum, item) => sum + 1 + sizeOf(item), 0);
}

/** A string or a sequence times an int. Undefined for any other operands. */
function repeat(sequence: Value, times: Value): Value | undefined {
  if (typeof numeric(times) !== "bigint") return undefined;
  const count = sizeOf(sequence) === 0 ? 0 : Math.max(0, integerOf(times));
  checkLength(sizeOf(sequence) * count);
  if (typeof sequence === "string") return sequence.repeat(count);
  if (!isCollection(sequence) || sequence.kind === "dict") return undefined;
  return { kind: sequence.kind, items: Array.from({ length: count }, () => sequence.items).flat() };
}

export function arithmetic(operator: string, a: Value, b: Value): Value {
  const x = numeric(a);
  const y = numeric(b);
  if (typeof x === "bigint" && typeof y === "bigint") return integerArithmetic(operator, x, y);
  if (x !== undefined && y !== undefined) return floatArithmetic(operator, Number(x), Number(y));
  if (operator === "%" && typeof a === "string")
    throw new UnsupportedPython("formatting with % is not supported");
  if (operator === "+") {
    checkLength(sizeOf(a) + sizeOf(b));
    if (typeof a === "string" && typeof b === "string") return a + b;
    if (isCollection(a) && isCollection(b) && a.kind === b.kind && a.kind !== "dict")
      return { kind: a.kind, items: [...a.items, ...b.items] };
  }
  if (operator === "*") {
    const repeated = repeat(a, b) ?? repeat(b, a);
    if (repeated !== undefined) return repeated;
  }
  return fail(`${operator} cannot take ${typeName(a)} and ${typeName(b)}`);
}

const contains = (container: Value, part: Value): boolean =>
  typeof container === "string"
    ? container.includes(textOf(part))
    : itemsOf(container).some((item) => equal(item, part));

export type Comparison = (a: Value, b: Value) => boolean;

/** The parser takes the first that matches, so `is not` must come before `is`. */
export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map<string, Comparison>([
  ["==", equal],
  ["!=", (a, b) => !equal(a, b)],
  ["<", (a, b) => compare(a, b) < 0],
  ["<=", (a, b) => compare(a, b) <= 0],
  [">", (a, b) => compare(a, b) > 0],
  [">=", (a, b) => compare(a, b) >= 0],
  ["in", (a, b) => contains(b, a)],
  ["not in", (a, b) => !contains(b, a)],
  ["is not", (a, b) => a !== b],
  ["is", (a, b) => a === b],
]);

export function itemAt(container: Value, key: Value): Value {
  const item = isDictionary(container) ? lookUp(container, key) : itemsOf(container).at(integerOf(key));
  if (item === undefined) throw new NoSuchItem(`there is no item ${repr(key)}`);
  return item;
}

export function slice(container: Value, from: Value, to: Value): Value {
  const [start, end] = [from, to].map((bound) => (bound === null ? undefined : integerOf(bound)));
  const items = itemsOf(container).slice(start, end);
  if (!isCollection(container)) return items.join("");
  return container.kind === "dict" ? fail("a dict cannot be sliced") : { kind: container.kind, items };
}
