import { fail, UnsupportedPython, type Value } from "./values.ts";

/** A literal has a `value`. Names, keywords and signs have only their text. */
export interface Token {
  readonly text: string;
  readonly value?: Value;
}

const MAX_TOKENS = 2000;
const MAX_SOURCE_LENGTH = 100_000;

const PATTERN =
  /\s*(?:(?<prefix>[A-Za-z]{0,2})(?<string>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(?<number>0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)|[A-Za-z_]\w*|\*\*|\/\/|[=!<>]=|<<|>>|\S)/gsy;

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
  return body.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/gs, (all, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? all),
  );
}

function numberValue(text: string): Value {
  const digits = text.replaceAll("_", "");
  if (/^0+[1-9]\d*$/.test(digits)) fail(`${text} has a leading zero`);
  return /^0[xX]/.test(digits) || !/[.eE]/.test(digits) ? BigInt(digits) : Number(digits);
}

export function tokenize(source: string): Token[] {
  if (source.length > MAX_SOURCE_LENGTH) fail(`it is over ${MAX_SOURCE_LENGTH} characters long`);
  const tokens = [...source.trim().matchAll(PATTERN)].flatMap(({ 0: all, groups = {} }): Token[] => {
    const { prefix = "", string, number } = groups;
    const text = all.trim();
    // A keyword may touch the string after it, as in `x or'y'`.
    if (string && /^(if|in|is|or)$/.test(prefix))
      return [{ text: prefix }, { text: string, value: stringValue("", string) }];
    if (string) return [{ text, value: stringValue(prefix, string) }];
    if (text === "'" || text === '"') fail(`a closing ${text} is missing`);
    return [number ? { text, value: numberValue(number) } : { text }];
  });
  return tokens.length > MAX_TOKENS ? fail(`it has over ${MAX_TOKENS} words and signs`) : tokens;
}
