import {
  type Field,
  type IntegerPrimitive,
  integerRange,
  isPrimitive,
  isText,
  type Primitive,
  type Scalar,
} from "./definition.ts";
import { quote } from "./errors.ts";

/** Throws a parse error. The caller supplies this function, because it knows the file and the line. */
export type Refuse = (reason: string) => never;

/** The value of a field's default, written as in a .msg file. */
export function parseDefault(field: Field, text: string, refuse: Refuse): Scalar | Scalar[] {
  const { type, array } = field;
  if (!isPrimitive(type)) return refuse("a field of a message type cannot have a default");
  const parse = (item: string) => checkBound(parseScalar(type, item, refuse), field, refuse);
  if (!array) return parse(text);
  if (!text.startsWith("[") || !text.endsWith("]")) refuse("an array default is written as [a, b, c]");
  const items = splitItems(text.slice(1, -1), isText(type), refuse);
  return checkCount(items.map(parse), field, refuse);
}

export function checkCount(items: Scalar[], { array }: Field, refuse: Refuse): Scalar[] {
  if (array?.kind === "fixed" && items.length !== array.size) {
    refuse(`the default needs exactly ${array.size} elements, not ${items.length}`);
  }
  if (array?.kind === "bounded" && items.length > array.size) {
    refuse(`the default may have at most ${array.size} elements, not ${items.length}`);
  }
  return items;
}

export function checkBound(value: Scalar, { type, stringBound }: Field, refuse: Refuse): Scalar {
  if (typeof value !== "string") return value;
  if (/[\0\p{Cs}]/u.test(value)) refuse(`${quote(value)} holds a NUL or half of a surrogate pair`);
  const length = type === "string" ? new TextEncoder().encode(value).length : value.length;
  if (stringBound !== undefined && length > stringBound) {
    refuse(`${quote(value)} is longer than the bound of ${stringBound}`);
  }
  return value;
}

export function parseScalar(type: Primitive, text: string, refuse: Refuse): Scalar {
  if (isText(type)) return parseString(text, refuse);
  if (type === "bool") {
    if (!/^(true|false|1|0)$/i.test(text)) refuse(`${quote(text)} is not a bool: write true or false`);
    return /^(true|1)$/i.test(text);
  }
  if (type === "float32" || type === "float64") return parseFloatLiteral(type, text, refuse);
  return parseIntegerLiteral(type, text, refuse);
}

/** rosidl reads numbers with Python's int() and float(), which allow 1_000. */
function withoutDigitSeparators(text: string): string {
  return text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
}

function parseFloatLiteral(type: "float32" | "float64", text: string, refuse: Refuse): number {
  const digits = withoutDigitSeparators(text);
  if (/^[+-]?nan$/i.test(text)) return Number.NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits)) {
    refuse(`${quote(text)} is not a number written with "." as the decimal separator`);
  }
  const value = Number(digits);
  if (!Number.isFinite(type === "float32" ? Math.fround(value) : value)) {
    refuse(`${quote(text)} is too large for ${type}`);
  }
  return value;
}

function parseIntegerLiteral(type: IntegerPrimitive, text: string, refuse: Refuse): number | bigint {
  const digits = withoutDigitSeparators(text);
  const [min, max] = integerRange(type);
  const [, sign, magnitude] =
    /^([+-]?)(\d{1,99}|0x[\da-f]{1,99}|0o[0-7]{1,99}|0b[01]{1,99})$/i.exec(digits) ?? [];
  const factor = sign === "-" ? -1n : 1n;
  const value = magnitude === undefined ? undefined : BigInt(magnitude) * factor;
  if (value === undefined || value < min || value > max) {
    return refuse(`${quote(text)} is not an integer from ${min} to ${max}, as ${type} needs`);
  }
  return type.endsWith("64") ? value : Number(value);
}

/** The index of the quote that closes the one at `start`, or -1. */
export function closingQuote(text: string, start: number): number {
  const mark = text.charAt(start);
  let index = text.indexOf(mark, start + 1);
  while (index >= 0 && text[index - 1] === "\\") index = text.indexOf(mark, index + 1);
  return index;
}

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

function parseString(text: string, refuse: Refuse): string {
  const mark = text.charAt(0);
  if (!isQuote(mark) || text.length < 2 || !text.endsWith(mark)) return text;
  const end = closingQuote(text, 0);
  if (end >= 0 && end < text.length - 1) refuse(`a quote inside ${quote(text)} must be written as \\${mark}`);
  return text.slice(1, -1).replaceAll(`\\${mark}`, mark);
}

/** Splits at commas. Quoted items keep their quotes, and any commas between them. */
export function splitItems(
  text: string,
  quoted: boolean,
  refuse: Refuse,
  findEnd: (text: string, start: number) => number = closingQuote,
): string[] {
  const items: string[] = [];
  let rest = text.trim();
  while (rest !== "") {
    const end = quoted && isQuote(rest[0]) ? findEnd(rest, 0) : 0;
    if (end < 0) refuse(`${quote(rest)} lacks its closing quote`);
    const comma = rest.indexOf(",", end);
    const item = (comma < 0 ? rest : rest.slice(0, comma)).trim();
    if (item === "") refuse("an array default has an empty element");
    if (end > 0 && item.length > end + 1) refuse(`a comma is missing in ${quote(item)}`);
    items.push(item);
    rest = comma < 0 ? "" : rest.slice(comma + 1).trimStart();
  }
  return items;
}
