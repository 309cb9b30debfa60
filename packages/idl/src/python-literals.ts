// In a description, rosidl writes a default as Python prints it: True, 1.5, bare text, (1, 2), ('a', "it's").
import { type Field, isPrimitive, isText, type Scalar } from "./definition.ts";
import { quote } from "./errors.ts";
import { checkBound, checkCount, isQuote, parseScalar, type Refuse, splitItems } from "./literals.ts";

const ESCAPES = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
]);

export function formatPythonDefault(field: Field): string {
  const value = field.default;
  if (value === undefined) return "";
  if (typeof value === "string") return value;
  if (typeof value !== "object") return formatItem(value, field.type);
  const items = value.map((item) => formatItem(item, field.type)).join(", ");
  // Python writes a tuple of one item with a trailing comma.
  return value.length === 1 ? `(${items},)` : `(${items})`;
}

export function parsePythonDefault(field: Field, text: string, refuse: Refuse): Scalar | Scalar[] {
  const { type } = field;
  if (!isPrimitive(type)) return refuse("a field of a message type cannot have a default");
  const parse = (item: string) =>
    isText(type) ? checkBound(item, field, refuse) : parseScalar(type, item, refuse);
  if (!field.array) return parse(text);
  if (!/^[([].*[)\]]$/s.test(text)) refuse(`${quote(text)} is not a list`);
  const items = splitItems(text.slice(1, -1), isText(type), refuse, endOfString);
  return checkCount(items.map(unquote).map(parse), field, refuse);
}

/** A number as a .msg file and Python both write it. */
export function formatNumber(value: number | bigint, type: string): string {
  if (typeof value === "bigint" || !type.startsWith("float")) return `${value}`;
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  return Object.is(value, -0) ? "-0.0" : `${value}`.replace(/^-?\d+$/, "$&.0");
}

function formatItem(value: Scalar, type: string): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "string") return formatNumber(value, type);
  const mark = value.includes("'") && !value.includes('"') ? '"' : "'";
  return mark + value.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`).replaceAll("\n", "\\n") + mark;
}

/** The index of the quote that closes the one at `start`, or -1. A backslash escapes the next character. */
function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index += text[index] === "\\" ? 2 : 1) {
    if (text[index] === text[start]) return index;
  }
  return -1;
}

function unquote(item: string): string {
  if (!isQuote(item[0])) return item;
  return item
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|.)/gs, (_, code: string) =>
      code.length > 1
        ? String.fromCodePoint(Number.parseInt(code.slice(1), 16))
        : (ESCAPES.get(code) ?? code),
    );
}
