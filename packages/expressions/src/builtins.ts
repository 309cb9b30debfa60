// Python's built-in functions and constants, and those of its math module.

import { type Arity, checkCall } from "./arity.ts";
import { fail, NoSuchItem } from "./errors.ts";
import { arithmetic } from "./operators.ts";
import { compare, integerOf, isTrue, itemsOf, numberOf, repr, str, type Value } from "./values.ts";

interface Builtin extends Arity {
  readonly call: (...args: Value[]) => Value;
}

/** From this magnitude on, every float is a whole number. */
const ALWAYS_WHOLE = 1e16;
/** `round` leaves a value as it is when asked for more decimals than this. */
const MAX_ROUND_DIGITS = 30;
/** The most decimals that `toFixed` can write. */
const MAX_FIXED_DIGITS = 100;

const unary = (call: (value: Value) => Value): Builtin => ({ minArgs: 1, maxArgs: 1, call });

const floatOf = (value: Value): number => Number(numberOf(value));

function roundToInt(value: Value, rounding: (value: number) => number): bigint {
  const number = numberOf(value);
  if (typeof number === "bigint") return number;
  if (!Number.isFinite(number)) fail(`${str(number)} cannot be an int`);
  return BigInt(rounding(number));
}

function toInt(value: Value): bigint {
  if (typeof value !== "string") return roundToInt(value, Math.trunc);
  const text = value.trim();
  if (!/^[-+]?\d{1,1000}$/.test(text)) fail(`${repr(value)} is not an int`);
  return BigInt(text);
}

function toFloat(value: Value): number {
  if (typeof value !== "string") return floatOf(value);
  const text = value.trim();
  const isFloat = /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf|infinity|nan)$/i.test(text);
  if (!isFloat) fail(`${repr(value)} is not a float`);
  return Number(text.replace(/inf(inity)?/i, "Infinity"));
}

/** Rounds as Python does: a tie goes to the even digit, and only the float's exact decimal value can be a tie. */
function roundHalfEven(value: number, digits: number): number {
  if (digits < 0) return roundHalfEven(value / 10 ** -digits, 0) * 10 ** -digits;
  const mayHaveFraction = Math.abs(value) < ALWAYS_WHOLE;
  if (!mayHaveFraction || digits > MAX_ROUND_DIGITS) return value;
  const exact = value.toFixed(MAX_FIXED_DIGITS);
  const end = exact.indexOf(".") + 1 + digits;
  const truncated = exact.slice(0, end);
  const isTie = /^50*$/.test(exact.slice(end));
  const endsEven = /[02468]\.?$/.test(truncated);
  // `toFixed` rounds a tie away from zero, which is right unless the last digit kept is already even.
  return Number(isTie && endsEven ? truncated : value.toFixed(digits));
}

function round(value: Value, digits: Value = null): Value {
  if (digits === null) return roundToInt(value, (number) => roundHalfEven(number, 0));
  const number = numberOf(value);
  const places = integerOf(digits);
  if (typeof number === "number") return roundHalfEven(number, places);
  return places >= 0 ? number : BigInt(roundHalfEven(Number(number), places));
}

function abs(value: Value): Value {
  const number = numberOf(value);
  if (typeof number === "number") return Math.abs(number);
  return arithmetic("*", number, number < 0n ? -1n : 1n);
}

/** `min` and `max` take either several arguments or one sequence. */
function minOrMax(isBetter: (order: number) => boolean): Builtin {
  const call = (first: Value, ...rest: Value[]): Value => {
    const items = rest.length > 0 ? [first, ...rest] : itemsOf(first);
    if (items.length === 0) throw new NoSuchItem("the sequence is empty");
    return items.reduce((best, item) => (isBetter(compare(item, best)) ? item : best));
  };
  return { minArgs: 1, maxArgs: Infinity, call };
}

/** A function from floats to a float. A result that is not finite is an error. */
function floatFunction(compute: (...args: number[]) => number, minArgs = 1, maxArgs = minArgs): Builtin {
  const call = (...args: Value[]): number => {
    const result = compute(...args.map(floatOf));
    if (!Number.isFinite(result)) fail("math domain error");
    return result;
  };
  return { minArgs, maxArgs, call };
}

const SAME_AS_IN_JAVASCRIPT = [
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "sqrt",
  "exp",
  "log2",
  "log10",
] as const;

const MATH_FUNCTIONS: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries(SAME_AS_IN_JAVASCRIPT.map((name) => [name, floatFunction(Math[name])])),
  atan2: floatFunction(Math.atan2, 2),
  pow: floatFunction(Math.pow, 2),
  hypot: floatFunction(Math.hypot, 1, Infinity),
  fabs: floatFunction(Math.abs),
  fmod: floatFunction((a, b) => a % b, 2),
  copysign: floatFunction((a, b) => (b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a)), 2),
  log: floatFunction((value, base = Math.E) => Math.log(value) / Math.log(base), 1, 2),
  radians: floatFunction((degrees) => degrees * (Math.PI / 180)),
  degrees: floatFunction((radians) => radians * (180 / Math.PI)),
  floor: unary((value) => roundToInt(value, Math.floor)),
  ceil: unary((value) => roundToInt(value, Math.ceil)),
  trunc: unary((value) => roundToInt(value, Math.trunc)),
  isnan: unary((value) => Number.isNaN(floatOf(value))),
  isfinite: unary((value) => Number.isFinite(floatOf(value))),
  isinf: unary((value) => Math.abs(floatOf(value)) === Infinity),
};

const MATH_CONSTANTS = { pi: Math.PI, e: Math.E, tau: 2 * Math.PI, inf: Infinity, nan: Number.NaN };

/** ROS offers the math module's names both with and without `math.` in front. */
function withMathPrefix<Entry>(table: Readonly<Record<string, Entry>>): [string, Entry][] {
  return Object.entries(table).flatMap(([name, entry]): [string, Entry][] => [
    [name, entry],
    [`math.${name}`, entry],
  ]);
}

const FUNCTIONS = new Map<string, Builtin>([
  ...withMathPrefix(MATH_FUNCTIONS),
  ["int", unary(toInt)],
  ["float", unary(toFloat)],
  ["str", unary(str)],
  ["bool", unary(isTrue)],
  ["len", unary((value) => BigInt(itemsOf(value).length))],
  ["list", unary((value) => ({ kind: "list", items: itemsOf(value) }))],
  ["abs", unary(abs)],
  ["round", { minArgs: 1, maxArgs: 2, call: round }],
  ["min", minOrMax((order) => order < 0)],
  ["max", minOrMax((order) => order > 0)],
  ["sum", unary((value) => itemsOf(value).reduce((sum, item) => arithmetic("+", sum, item), 0n))],
  ["any", unary((value) => itemsOf(value).some(isTrue))],
  ["all", unary((value) => itemsOf(value).every(isTrue))],
]);

export const CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ["True", true],
  ["False", false],
  ["None", null],
  ...withMathPrefix(MATH_CONSTANTS),
]);

export const callFunction = (name: string, args: readonly Value[]): Value =>
  checkCall(name, FUNCTIONS.get(name), args.length).call(...args);
