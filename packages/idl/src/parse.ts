// @foxglove/rosmsg does not fit: it turns `byte` into `uint8`, which changes the hash, accepts duplicate
// fields and array defaults of the wrong length, refuses `nan`, and knows neither services nor actions.

import { decodeText, normalizeLines, TextEncodingError } from "@bogie/util/text";
import { type Constant, type Definition, type Field, isPrimitive, isText } from "./definition.ts";
import { deriveAction, deriveService } from "./derive.ts";
import { InterfaceError, quote, type SourceLocation } from "./errors.ts";
import { MAX_BOUND, MAX_DEFINITION_LENGTH } from "./limits.ts";
import { closingQuote, isQuote, parseDefault, parseScalar, type Refuse } from "./literals.ts";

const LOWER_NAME = /^(?!.*__)(?!.*_$)[a-z][a-z0-9_]*$/;
const UPPER_NAME = /^(?!.*__)(?!.*_$)[A-Z][A-Z0-9_]*$/;
const TYPE_NAME = /^[A-Z][A-Za-z0-9]*$/;
const SECTION_SEPARATOR = /^\s*---\s*(#|$)/;
/** For each kind of file, what each of its sections adds to the type's name. */
const SECTION_SUFFIXES = new Map([
  ["msg", [""]],
  ["srv", ["_Request", "_Response"]],
  ["action", ["_Goal", "_Result", "_Feedback"]],
]);

interface Line {
  readonly text: string;
  readonly place: SourceLocation;
}

/**
 * Parses a .msg, .srv or .action file, given as text or as its bytes. `name` is `pkg/msg/Name`,
 * `pkg/srv/Name` or `pkg/action/Name`; `file` names it in errors. Returns the definition of `name`
 * after those of the types derived from it. Throws an {@link InterfaceError}.
 */
export function parseInterface(name: string, source: string | Uint8Array, file?: string): Definition[] {
  const [packageName = "", kind = "", typeName = "", ...surplus] = name.split("/");
  const path = file ?? `${name}.${kind}`;
  const suffixes = SECTION_SUFFIXES.get(kind);
  if (!suffixes || surplus.length > 0 || !LOWER_NAME.test(packageName) || !TYPE_NAME.test(typeName)) {
    const reason = `${quote(name)} is not a name like my_package/msg/MyType (or srv, or action)`;
    throw new InterfaceError("syntax", reason, file === undefined ? undefined : { file });
  }

  const sections: Line[][] = [[]];
  const separators = ["no line", "one line", "two lines"][suffixes.length - 1];
  const wrongSections = `.${kind} files must have ${separators} of "---"`;
  for (const [index, text] of readSource(source, path).split("\n").entries()) {
    const place = { file: path, line: index + 1 };
    if (SECTION_SEPARATOR.test(text)) sections.push([]);
    else sections.at(-1)?.push({ text, place });
    if (sections.length > suffixes.length) throw new InterfaceError("syntax", wrongSections, place);
  }
  if (sections.length < suffixes.length) throw new InterfaceError("syntax", wrongSections, { file: path });

  const parts = sections.map((lines, index) => parseMessage(name + suffixes[index], packageName, lines));
  if (kind === "msg") return parts;
  return [...parts, ...(kind === "srv" ? deriveService(name) : deriveAction(name))];
}

function readSource(source: string | Uint8Array, file: string): string {
  if (source.length > MAX_DEFINITION_LENGTH) {
    throw new InterfaceError("limit", `a definition may be at most ${MAX_DEFINITION_LENGTH} bytes`, { file });
  }
  try {
    return typeof source === "string"
      ? normalizeLines(source)
      : decodeText(source, { comment: commentStart });
  } catch (error) {
    if (!(error instanceof TextEncodingError)) throw error;
    throw new InterfaceError("syntax", error.message, { file, line: error.line });
  }
}

function parseMessage(name: string, packageName: string, lines: readonly Line[]): Definition {
  const members = new Map<string, { member: Field | Constant; comments: string[] }>();
  // The unindented comment lines at the very top describe the message. Later ones describe a member.
  const heading: string[] = [];
  let pendingComments: string[] = [];
  let previousComments: string[] | undefined;
  let inHeading = true;
  for (const { text, place } of lines) {
    const start = commentStart(text);
    const code = text.slice(0, start).trim();
    const comment = start < text.length ? [text.slice(start).replace(/^#+/, "").trim()] : [];
    if (start > 0 || text === "") inHeading = false;
    if (code === "") {
      // As in rosidl, an indented comment continues that of the member before it.
      if (inHeading) heading.push(...comment);
      else if (start > 0 && previousComments) previousComments.push(...comment);
      else pendingComments.push(...comment);
      continue;
    }
    const refuse: Refuse = (reason) => {
      throw new InterfaceError("syntax", reason, place);
    };
    const member = parseMember(code, packageName, place, refuse);
    if (members.has(member.name)) refuse(`${quote(member.name)} is declared twice`);
    previousComments = pendingComments.concat(comment);
    pendingComments = [];
    members.set(member.name, { member, comments: previousComments });
  }

  const fields: Field[] = [];
  const constants: Constant[] = [];
  for (const { member, comments } of members.values()) {
    if ("value" in member) constants.push(withComment(member, comments));
    else fields.push(withComment(member, comments));
  }
  return withComment({ name, fields, ...(constants.length > 0 && { constants }) }, heading);
}

function withComment<T>(item: T, lines: readonly string[]): T {
  const comment = lines.join("\n").trim();
  return comment === "" ? item : { ...item, comment };
}

/**
 * The index of the `#` that starts the line's comment, or the line's length. A `#` inside a quoted value is kept.
 * rosidl cuts there, which leaves a stray quote in the value.
 */
function commentStart(line: string): number {
  // Quote marks known to have no partner. Searching again for each would take quadratic time.
  const unclosed = new Set<string>();
  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    if (character === "#") return index;
    if (!isQuote(character) || unclosed.has(character)) continue;
    const startsValue = /[\s=[,]/.test(line.charAt(index - 1));
    if (!startsValue) continue;
    const end = closingQuote(line, index);
    if (end < 0) unclosed.add(character);
    else index = end;
  }
  return line.length;
}

function parseMember(
  code: string,
  packageName: string,
  place: SourceLocation,
  refuse: Refuse,
): Field | Constant {
  const [, typeText, name, rest] = /^(\S+)\s+([^\s=]+)\s*(.*)$/s.exec(code) ?? [];
  if (typeText === undefined || name === undefined || rest === undefined) {
    return refuse(`expected a type and a name, such as "int32 count", but found ${quote(code)}`);
  }
  const fieldType = parseType(typeText, packageName, refuse);
  if (rest.startsWith("=")) {
    const { type } = fieldType;
    if (!UPPER_NAME.test(name)) {
      refuse(
        `a constant is named like MAX_SPEED, not ${quote(name)}; a field's default is written without "="`,
      );
    }
    if (!isPrimitive(type) || fieldType.array || fieldType.stringBound) {
      return refuse(`a constant needs a primitive type, not ${quote(typeText)}`);
    }
    return { name, type, value: parseScalar(type, rest.slice(1).trim(), refuse) };
  }
  if (!LOWER_NAME.test(name)) refuse(`a field is named like wheel_speed, not ${quote(name)}`);
  const field = { name, ...fieldType, place };
  return rest === "" ? field : { ...field, default: parseDefault(field, rest, refuse) };
}

function parseType(text: string, packageName: string, refuse: Refuse): Omit<Field, "name"> {
  const [, base, bound, brackets, atMost, size] =
    /^([\w/]+)(?:<=(\d+))?(\[(?:(<=)?(\d+))?\])?$/.exec(text) ?? [];
  if (base === undefined)
    return refuse(`${quote(text)} is not a type such as int32, string<=8 or pkg/Name[3]`);
  const parseSize = (digits: string) => {
    const value = Number(digits);
    if (value < 1 || value > MAX_BOUND) refuse(`a size in ${quote(text)} is not from 1 to ${MAX_BOUND}`);
    return value;
  };
  if (bound !== undefined && !isText(base))
    refuse(`only strings take a bound; for an array write ${base}[<=N]`);
  const sizedKind = atMost ? "bounded" : "fixed";
  const array: Field["array"] =
    size === undefined ? { kind: "unbounded" } : { kind: sizedKind, size: parseSize(size) };
  return {
    type: resolveType(base, packageName, refuse),
    ...(bound !== undefined && { stringBound: parseSize(bound) }),
    ...(brackets !== undefined && { array }),
  };
}

function resolveType(base: string, packageName: string, refuse: Refuse): string {
  if (base === "char") return "uint8";
  if (isPrimitive(base) && base !== "wchar") return base;
  if (base === "time" || base === "duration") {
    refuse(`${base} is a ROS 1 type; write builtin_interfaces/${base === "time" ? "Time" : "Duration"}`);
  }
  const [, owner = packageName, name = ""] = /^(?:(\w+)\/(?:msg\/)?)?(\w+)$/.exec(base) ?? [];
  if (!LOWER_NAME.test(owner) || !TYPE_NAME.test(name)) {
    refuse(`${quote(base)} is neither a primitive such as float64 nor a message such as std_msgs/Header`);
  }
  return `${owner}/msg/${name}`;
}
