import {
  checkLength,
  compare,
  equal,
  fail,
  integerOf,
  isCollection,
  itemsOf,
  lookUp,
  NoSuchItem,
  numeric,
  repr,
  textOf,
  typeName,
  UnsupportedPython,
  type Value,
} from "./values.ts";

const MAX_INTEGER_BITS = 4096;
const bitsOf = (value: bigint): number => value.toString(2).length;

function onIntegers(operator: string, a: bigint, b: bigint): Value {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "/" || (operator === "**" && b < 0n)) return onFloats(operator, Number(a), Number(b));
  if (operator === "*" || operator === "**") {
    const bits = operator === "*" ? bitsOf(a) + bitsOf(b) : bitsOf(a) * Number(b);
    if (bits > MAX_INTEGER_BITS) fail("the result is too large");
    return operator === "*" ? a * b : a ** b;
  }
  if (b === 0n) fail("division by zero");
  // Python rounds down where JavaScript rounds towards zero.
  const remainder = ((a % b) + b) % b;
  return operator === "%" ? remainder : (a - remainder) / b;
}

function onFloats(operator: string, a: number, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  if (operator === "**")
    return Number.isFinite(a ** b) ? a ** b : fail("the power has no real, finite value");
  if (b === 0) fail("division by zero");
  if (operator === "/") return a / b;
  const cut = a % b;
  const remainder = cut === 0 ? 0 * Math.sign(b) : cut < 0 !== b < 0 ? cut + b : cut;
  return operator === "%" ? remainder : Math.round((a - remainder) / b) || 0 * Math.sign(a / b);
}

/** Counts what is within, since a repeated list of long lists is as slow to compare as its whole size. */
const sizeOf = (value: Value): number =>
  typeof value === "string"
    ? value.length
    : isCollection(value)
      ? [...value.items, ...(value.kind === "dict" ? value.values : [])].reduce<number>(
          (sum, item) => sum + 1 + sizeOf(item),
          0,
        )
      : 0;

function repeat(what: Value, times: Value): Value | undefined {
  if (typeof numeric(times) !== "bigint") return undefined;
  const count = sizeOf(what) === 0 ? 0 : Math.max(0, integerOf(times));
  checkLength(sizeOf(what) * count);
  if (typeof what === "string") return what.repeat(count);
  if (!isCollection(what) || what.kind === "dict") return undefined;
  return { kind: what.kind, items: Array.from({ length: count }, () => what.items).flat() };
}

export function arithmetic(operator: string, a: Value, b: Value): Value {
  const [x, y] = [numeric(a), numeric(b)];
  if (typeof x === "bigint" && typeof y === "bigint") return onIntegers(operator, x, y);
  if (x !== undefined && y !== undefined) return onFloats(operator, Number(x), Number(y));
  if (operator === "%" && typeof a === "string")
    throw new UnsupportedPython("formatting with % is not supported");
  if (operator === "+") {
    checkLength(sizeOf(a) + sizeOf(b));
    if (typeof a === "string" && typeof b === "string") return a + b;
    if (isCollection(a) && isCollection(b) && a.kind === b.kind && a.kind !== "dict")
      return { kind: a.kind, items: [...a.items, ...b.items] };
  }
  const repeated = operator === "*" ? (repeat(a, b) ?? repeat(b, a)) : undefined;
  return repeated ?? fail(`${operator} cannot take ${typeName(a)} and ${typeName(b)}`);
}

const contains = (whole: Value, part: Value): boolean =>
  typeof whole === "string" ? whole.includes(textOf(part)) : itemsOf(whole).some((item) => equal(item, part));

export const COMPARISONS: ReadonlyMap<string, (a: Value, b: Value) => boolean> = new Map<
  string,
  (a: Value, b: Value) => boolean
>([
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

export function itemAt(whole: Value, key: Value): Value {
  const item =
    isCollection(whole) && whole.kind === "dict" ? lookUp(whole, key) : itemsOf(whole).at(integerOf(key));
  if (item === undefined) throw new NoSuchItem(`there is no item ${repr(key)}`);
  return item;
}

export function slice(whole: Value, from: Value, to: Value): Value {
  const [start, end] = [from, to].map((bound) => (bound === null ? undefined : integerOf(bound)));
  const items = itemsOf(whole).slice(start, end);
  if (!isCollection(whole)) return items.join("");
  return whole.kind === "dict" ? fail("a dict cannot be sliced") : { kind: whole.kind, items };
}
