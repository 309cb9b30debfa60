import { arithmetic } from "./operators.ts";
import {
  checkLength,
  compare,
  fail,
  integerOf,
  isCollection,
  isTrue,
  itemsOf,
  lookUp,
  NoSuchItem,
  numberOf,
  repr,
  str,
  textOf,
  UnsupportedPython,
  type Value,
} from "./values.ts";

type Builtin = readonly [least: number, most: number, call: (...args: Value[]) => Value];
type Method = readonly [least: number, most: number, call: (self: string, ...args: Value[]) => Value];

const floatOf = (value: Value): number => Number(numberOf(value));

const whole = (rounding: (value: number) => number) => (value: Value) => {
  const number = numberOf(value);
  if (typeof number === "bigint") return number;
  return Number.isFinite(number) ? BigInt(rounding(number)) : fail(`${str(number)} cannot be an int`);
};

function toInt(value: Value): bigint {
  if (typeof value !== "string") return whole(Math.trunc)(value);
  const text = value.trim();
  return /^[-+]?\d{1,1000}$/.test(text) ? BigInt(text) : fail(`${repr(value)} is not an int`);
}

function toFloat(value: Value): number {
  if (typeof value !== "string") return floatOf(value);
  const text = value.trim();
  const isFloat = /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf|infinity|nan)$/i.test(text);
  return isFloat ? Number(text.replace(/inf(inity)?/i, "Infinity")) : fail(`${repr(value)} is not a float`);
}

/** Halves go to the even neighbour, judged by the exact decimal digits. */
function roundTo(value: number, digits: number): number {
  if (digits < 0) return roundTo(value / 10 ** -digits, 0) * 10 ** -digits;
  if (!(Math.abs(value) < 1e16) || digits > 30) return value;
  const exact = value.toFixed(100);
  const cut = exact.indexOf(".") + 1 + digits;
  const kept = exact.slice(0, cut);
  const isEvenTie = /^50*$/.test(exact.slice(cut)) && /[02468]\.?$/.test(kept);
  return Number(isEvenTie ? kept : value.toFixed(digits));
}

function round(value: Value, digits: Value = null): Value {
  if (digits === null) return whole((number) => roundTo(number, 0))(value);
  const [number, places] = [numberOf(value), integerOf(digits)];
  if (typeof number === "number") return roundTo(number, places);
  return places >= 0 ? number : BigInt(roundTo(Number(number), places));
}

const extreme = (sign: number): Builtin => [
  1,
  Infinity,
  (first, ...rest) => {
    const items = rest.length > 0 ? [first, ...rest] : itemsOf(first);
    if (items.length === 0) throw new NoSuchItem("the sequence is empty");
    return items.reduce((best, item) => (compare(item, best) * sign > 0 ? item : best));
  },
];

const real = (work: (...args: number[]) => number, least = 1, most = least): Builtin => [
  least,
  most,
  (...args) => {
    const result = work(...args.map(floatOf));
    return Number.isFinite(result) ? result : fail("math domain error");
  },
];

const MATH: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries(
    (
      [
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
      ] as const
    ).map((name) => [name, real(Math[name])]),
  ),
  atan2: real(Math.atan2, 2),
  pow: real(Math.pow, 2),
  hypot: real(Math.hypot, 1, Infinity),
  fabs: real(Math.abs),
  fmod: real((a, b) => a % b, 2),
  copysign: real((a, b) => (b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a)), 2),
  log: real((value, base = Math.E) => Math.log(value) / Math.log(base), 1, 2),
  radians: real((degrees) => degrees * (Math.PI / 180)),
  degrees: real((radians) => radians * (180 / Math.PI)),
  floor: [1, 1, whole(Math.floor)],
  ceil: [1, 1, whole(Math.ceil)],
  trunc: [1, 1, whole(Math.trunc)],
  isnan: [1, 1, (value) => Number.isNaN(floatOf(value))],
  isfinite: [1, 1, (value) => Number.isFinite(floatOf(value))],
  isinf: [1, 1, (value) => Math.abs(floatOf(value)) === Infinity],
};

const FUNCTIONS = new Map<string, Builtin>([
  // ROS offers math's names both with the module's and without.
  ...Object.entries(MATH),
  ...Object.entries(MATH).map(([name, builtin]): [string, Builtin] => [`math.${name}`, builtin]),
  ["int", [1, 1, toInt]],
  ["float", [1, 1, toFloat]],
  ["str", [1, 1, str]],
  ["bool", [1, 1, isTrue]],
  ["len", [1, 1, (value) => BigInt(itemsOf(value).length)]],
  ["list", [1, 1, (value) => ({ kind: "list", items: itemsOf(value) })]],
  [
    "abs",
    [
      1,
      1,
      (value) =>
        typeof value === "number"
          ? Math.abs(value)
          : arithmetic("*", numberOf(value), numberOf(value) < 0 ? -1n : 1n),
    ],
  ],
  ["round", [1, 2, round]],
  ["min", extreme(-1)],
  ["max", extreme(1)],
  ["sum", [1, 1, (value) => itemsOf(value).reduce((sum, item) => arithmetic("+", sum, item), 0n)]],
  ["any", [1, 1, (value) => itemsOf(value).some(isTrue)]],
  ["all", [1, 1, (value) => itemsOf(value).every(isTrue)]],
]);

const MATH_CONSTANTS = Object.entries({
  pi: Math.PI,
  e: Math.E,
  tau: 2 * Math.PI,
  inf: Infinity,
  nan: Number.NaN,
});

export const CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ["True", true],
  ["False", false],
  ["None", null],
  ...MATH_CONSTANTS,
  ...MATH_CONSTANTS.map(([name, value]): [string, Value] => [`math.${name}`, value]),
]);

const strip = (start: boolean, end: boolean): Method => [
  0,
  1,
  (self, characters = null) => {
    const stays = (character: string) =>
      characters === null ? /\S/.test(character) : !textOf(characters).includes(character);
    const all = [...self];
    const first = all.findIndex(stays);
    return first < 0
      ? ""
      : all.slice(start ? first : 0, end ? all.findLastIndex(stays) + 1 : undefined).join("");
  },
];

const affix = (test: "startsWith" | "endsWith"): Method => [
  1,
  1,
  (self, wanted) => (isCollection(wanted) ? wanted.items : [wanted]).some((item) => self[test](textOf(item))),
];

function join(separator: string, parts: readonly string[]): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

const splitAt = (self: string, separator: Value): string[] =>
  self.split(textOf(separator) || fail("the separator is empty"));

const METHODS = new Map<string, Method>([
  ["lower", [0, 0, (self) => self.toLowerCase()]],
  ["upper", [0, 0, (self) => self.toUpperCase()]],
  ["capitalize", [0, 0, (self) => self.charAt(0).toUpperCase() + self.slice(1).toLowerCase()]],
  [
    "title",
    [0, 0, (self) => self.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())],
  ],
  ["strip", strip(true, true)],
  ["lstrip", strip(true, false)],
  ["rstrip", strip(false, true)],
  ["startswith", affix("startsWith")],
  ["endswith", affix("endsWith")],
  ["isdigit", [0, 0, (self) => /^\d+$/.test(self)]],
  ["find", [1, 1, (self, part) => BigInt(self.indexOf(textOf(part)))]],
  ["replace", [2, 2, (self, from, to) => join(textOf(to), splitAt(self, from))]],
  ["join", [1, 1, (self, parts) => join(self, itemsOf(parts).map(textOf))]],
  [
    "split",
    [
      0,
      1,
      (self, separator = null) => ({
        kind: "list",
        items: separator === null ? (self.match(/\S+/g) ?? []) : splitAt(self, separator),
      }),
    ],
  ],
]);

function checked<T extends Builtin | Method>(
  name: string,
  found: T | undefined,
  args: readonly Value[],
): T[2] {
  if (!found) throw new UnsupportedPython(`${name}() is not supported`);
  if (args.length < found[0] || args.length > found[1])
    throw new UnsupportedPython(`${name}() with ${args.length} arguments is not supported`);
  return found[2];
}

export const callFunction = (name: string, args: readonly Value[]): Value =>
  checked(name, FUNCTIONS.get(name), args)(...args);

export function callMethod(self: Value, name: string, args: readonly Value[]): Value {
  if (typeof self === "string") return checked(`.${name}`, METHODS.get(name), args)(self, ...args);
  if (!isCollection(self) || self.kind !== "dict" || name !== "get")
    throw new UnsupportedPython(`.${name}() is not supported`);
  const [key = null, fallback = null] = args;
  const found = lookUp(self, key);
  return found === undefined ? fallback : found;
}
