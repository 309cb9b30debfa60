import { fail, UnsupportedPython } from "./errors.ts";
import type { Value } from "./values.ts";

/** A literal has a `value`. Names, keywords and operators have only their text. */
export interface Token {
  readonly text: string;
  readonly value?: Value;
}

const MAX_TOKENS = 2000;
const MAX_SOURCE_LENGTH = 100_000;

const STRING = /(?<prefix>[A-Za-z]{0,2})(?<string>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")/;
const NUMBER =
  /(?<number>0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)/;
const NAME = /[A-Za-z_]\w*/;
/** The operators of two characters, and then any other character. */
const OPERATOR = /\*\*|\/\/|[=!<>]=|<<|>>|\S/;
const TOKEN = new RegExp(
  String.raw`\s*(?:${STRING.source}|${NUMBER.source}|${NAME.source}|${OPERATOR.source})`,
  "gsy",
);

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

function stringValue(prefix: string, quoted: string): string {
  const body = quoted.slice(1, -1);
  if (/^r$/i.test(prefix)) return body;
  if (prefix !== "") throw new UnsupportedPython(`${prefix}-strings are not supported`);
  return body.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/gs, (written, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    // As in Python, an unknown escape keeps its backslash.
    return ESCAPES[code] ?? written;
  });
}

function numberValue(text: string): Value {
  const digits = text.replaceAll("_", "");
  if (/^0+[1-9]\d*$/.test(digits)) fail(`${text} has a leading zero`);
  // In a hexadecimal number, `e` is a digit.
  const isInteger = /^0[xX]/.test(digits) || !/[.eE]/.test(digits);
  return isInteger ? BigInt(digits) : Number(digits);
}

export function tokenize(source: string): Token[] {
  if (source.length > MAX_SOURCE_LENGTH) fail(`it is over ${MAX_SOURCE_LENGTH} characters long`);
  const tokens = [...source.trim().matchAll(TOKEN)].flatMap(({ 0: matched, groups = {} }): Token[] => {
    const { prefix = "", string, number } = groups;
    const text = matched.trim();
    // A keyword may touch the string after it, as in `x or'y'`.
    if (string && /^(if|in|is|or)$/.test(prefix))
      return [{ text: prefix }, { text: string, value: stringValue("", string) }];
    if (string) return [{ text, value: stringValue(prefix, string) }];
    if (text === "'" || text === '"') fail(`a closing ${text} is missing`);
    return [number ? { text, value: numberValue(number) } : { text }];
  });
  if (tokens.length > MAX_TOKENS) fail(`it has over ${MAX_TOKENS} words and signs`);
  return tokens;
}
