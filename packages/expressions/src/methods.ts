// The methods of Python's `str`, and `dict.get`.

import { type Arity, checkCall } from "./arity.ts";
import { fail, UnsupportedPython } from "./errors.ts";
import { checkLength, isCollection, isDictionary, itemsOf, lookUp, textOf, type Value } from "./values.ts";

interface Method extends Arity {
  readonly call: (self: string, ...args: Value[]) => Value;
}

const method = (minArgs: number, maxArgs: number, call: Method["call"]): Method => ({
  minArgs,
  maxArgs,
  call,
});

function strip(side: "start" | "end" | "both"): Method {
  return method(0, 1, (self, unwanted = null) => {
    const isKept = (character: string): boolean =>
      unwanted === null ? /\S/.test(character) : !textOf(unwanted).includes(character);
    const characters = [...self];
    const firstKept = characters.findIndex(isKept);
    if (firstKept < 0) return "";
    const start = side === "end" ? 0 : firstKept;
    const end = side === "start" ? characters.length : characters.findLastIndex(isKept) + 1;
    return characters.slice(start, end).join("");
  });
}

/** The argument may be one string, or a tuple of alternatives. */
function hasAffix(test: "startsWith" | "endsWith"): Method {
  return method(1, 1, (self, affixes) => {
    const alternatives = isCollection(affixes) ? affixes.items : [affixes];
    return alternatives.some((affix) => self[test](textOf(affix)));
  });
}

function join(separator: string, parts: readonly string[]): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0));
  return parts.join(separator);
}

function splitAt(self: string, separator: Value): string[] {
  const text = textOf(separator);
  if (text === "") fail("the separator is empty");
  return self.split(text);
}

/** Without a separator, it splits at runs of white space. */
function split(self: string, separator: Value = null): Value {
  const items = separator === null ? (self.match(/\S+/g) ?? []) : splitAt(self, separator);
  return { kind: "list", items };
}

const FIRST_LETTER_OF_WORD = /(?<!\p{L})\p{L}/gu;
const title = (self: string): string =>
  self.toLowerCase().replace(FIRST_LETTER_OF_WORD, (letter) => letter.toUpperCase());

const STRING_METHODS = new Map<string, Method>([
  ["lower", method(0, 0, (self) => self.toLowerCase())],
  ["upper", method(0, 0, (self) => self.toUpperCase())],
  ["capitalize", method(0, 0, (self) => self.charAt(0).toUpperCase() + self.slice(1).toLowerCase())],
  ["title", method(0, 0, title)],
  ["strip", strip("both")],
  ["lstrip", strip("start")],
  ["rstrip", strip("end")],
  ["startswith", hasAffix("startsWith")],
  ["endswith", hasAffix("endsWith")],
  ["isdigit", method(0, 0, (self) => /^\d+$/.test(self))],
  ["find", method(1, 1, (self, part) => BigInt(self.indexOf(textOf(part))))],
  ["replace", method(2, 2, (self, from, to) => join(textOf(to), splitAt(self, from)))],
  ["join", method(1, 1, (self, parts) => join(self, itemsOf(parts).map(textOf)))],
  ["split", method(0, 1, split)],
]);

export function callMethod(self: Value, name: string, args: readonly Value[]): Value {
  if (typeof self === "string")
    return checkCall(`.${name}`, STRING_METHODS.get(name), args.length).call(self, ...args);
  if (!isDictionary(self) || name !== "get") throw new UnsupportedPython(`.${name}() is not supported`);
  const [key = null, fallback = null] = args;
  const found = lookUp(self, key);
  return found === undefined ? fallback : found;
}
