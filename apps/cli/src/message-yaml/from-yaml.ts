// Reads a message from YAML on the command line or on standard input.

import type { Message, MessageType, TimeFields } from "@bogie/core";
import { type Field, integerRange, isPrimitive, type Primitive, quote } from "@bogie/idl";
import type { Run } from "@bogie/service/command/run";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { decodeText } from "@bogie/util/text";
import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type Scalar } from "yaml";
import { didYouMean } from "../support/graph/names.ts";
import { lookupOf } from "./datum.ts";
import { readNumber, readWholeNumber, resolveScalar } from "./yaml-scalars.ts";

const MAX_INPUT_BYTES = 16 * 1024 * 1024;
const MAX_NESTING = 100;
const TIME = "builtin_interfaces/msg/Time";
const HEADER = "std_msgs/msg/Header";

/** All of standard input, as text. */
export async function readStandardInput({ host, signal }: Run): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  const interrupt = (): unknown => host.stdin.destroy(signal.reason);
  signal.addEventListener("abort", interrupt);
  try {
    for await (const chunk of host.stdin) {
      size += chunk.length;
      if (size > MAX_INPUT_BYTES) throw new ServiceError(`the input is over ${MAX_INPUT_BYTES} bytes.`);
      chunks.push(chunk);
    }
  } finally {
    signal.removeEventListener("abort", interrupt);
  }
  return decodeText(Buffer.concat(chunks), { comment: "#" });
}

/** Scalars stay text, since the field's type decides what they mean. */
function parseDocument(text: string): unknown {
  // Text copied from a web page may have no-break spaces as indentation or after a colon, which YAML would keep.
  const plain = text.replace(/^[ \u00a0]+|(?<=\w:)\u00a0/gm, (spaces) => spaces.replaceAll("\u00a0", " "));
  const documents = parseAllDocuments(plain, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw new UsageError(`the values are not valid YAML: ${error.message}.`);
  // What `topic echo` prints ends in `---`.
  const [root, another] = documents.map(({ contents }) => contents).filter((node) => !isBlank(node));
  if (another) throw new UsageError("the values hold several YAML documents; give one.");
  return root;
}

const isBlank = (node: unknown): boolean =>
  node === undefined || node === null || (isScalar(node) && node.type === "PLAIN" && !node.source);

function refuse(path: string, reason: string): never {
  throw new UsageError(`${path === "" ? "the message" : path} ${reason}`);
}

function describeNode(node: unknown): string {
  if (isScalar(node)) return quote(node.source ?? "");
  if (isAlias(node)) return "a YAML alias";
  if (isSeq(node)) return "a list";
  return isMap(node) ? "a mapping" : "nothing";
}

/** A byte is a number, or one character as `topic echo` prints it. A digit is a character only if it is in quotes. */
function readByte({ source = "", type, tag }: Scalar): bigint | undefined {
  const text = tag === "tag:yaml.org,2002:binary" ? Buffer.from(source, "base64").toString("latin1") : source;
  const isNumber = text.length !== 1 || (type === "PLAIN" && !tag && /\d/.test(text));
  return isNumber ? readWholeNumber(text) : BigInt(text.charCodeAt(0));
}

function readPrimitive(type: Primitive, node: unknown, path: string): unknown {
  const wrong = (expected: string): never => refuse(path, `needs ${expected}, not ${describeNode(node)}.`);
  const text = isScalar(node) ? (node.source ?? "") : undefined;
  if (type === "string" || type === "wstring") {
    if (isBlank(node)) return "";
    if (text === undefined) return wrong("text");
    return text;
  }
  if (type === "float32" || type === "float64") {
    const value = readNumber(text ?? "");
    if (value === undefined) return wrong("a number");
    return value;
  }
  if (type === "bool") {
    const value = resolveScalar(text ?? "");
    if (typeof value === "boolean") return value;
    if (value === 0n || value === 1n) return value === 1n;
    return wrong("true or false");
  }
  const [least, most] = integerRange(type);
  const value = type === "byte" && isScalar(node) ? readByte(node) : readWholeNumber(text ?? "");
  if (value === undefined || value < least || value > most)
    return wrong(`an integer from ${least} to ${most}`);
  return type.endsWith("64") ? value : Number(value);
}

/** A message given as YAML. */
export interface MessageTemplate {
  /** Whether it has a `now` or an `auto`, and so differs each time. */
  readonly isStamped: boolean;
  /** The whole message, with `now` wherever that was asked for. */
  create(now: TimeFields): Message;
}

/** Reads `{linear: {x: 1}}` by the type's fields. A mistake throws a `UsageError` that names the field. */
export function readMessage(type: MessageType, text: string): MessageTemplate {
  const lookup = lookupOf(type);
  // Every `now` and `auto` refers to this one object, which `create` updates.
  const stamp = { sec: 0, nanosec: 0 };
  let isStamped = false;

  const readSingle = (typeName: string, node: unknown, path: string): unknown => {
    if (isPrimitive(typeName)) return readPrimitive(typeName, node, path);
    const word = isScalar(node) ? node.source : undefined;
    const meansNow = (typeName === TIME && word === "now") || (typeName === HEADER && word === "auto");
    if (!meansNow) return readStruct(typeName, node, path);
    isStamped = true;
    return typeName === TIME ? stamp : { stamp };
  };
  const readField = (field: Field, node: unknown, path: string): unknown => {
    if (!field.array) return readSingle(field.type, node, path);
    if (!isSeq(node)) return refuse(path, `needs a list such as [1, 2], not ${describeNode(node)}.`);
    return node.items.map((item, index) => readSingle(field.type, item, `${path}[${index}]`));
  };
  const readStruct = (typeName: string, node: unknown, path: string): Message => {
    const fields = lookup(typeName)?.fields ?? [];
    const names = fields.map(({ name }) => name);
    if (isBlank(node)) return {};
    if (!isMap(node)) {
      const example = names[0] ? `{${names[0]}: ...}` : "{}";
      return refuse(path, `needs fields, as in ${example}, not ${describeNode(node)}.`);
    }
    const entries = node.items.map(({ key, value }) => {
      const name = isScalar(key) ? (key.source ?? "") : "";
      const field = fields.find((candidate) => candidate.name === name);
      if (field) return [name, readField(field, value, path === "" ? name : `${path}.${name}`)];
      const hint = name.includes(":") ? " YAML needs a space after each colon." : didYouMean(name, names);
      return refuse(
        path,
        `has no field ${describeNode(key)}.${hint || ` Its fields: ${names.join(", ") || "none"}.`}`,
      );
    });
    return Object.fromEntries(entries);
  };

  const partial = readStruct(type.name, parseDocument(text), "");
  const create = ({ sec, nanosec }: TimeFields): Message => {
    Object.assign(stamp, { sec, nanosec });
    return type.create(partial);
  };
  // One trial, so that a value that does not fit its field is refused before anything is sent.
  try {
    create(stamp);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return { isStamped, create };
}

/** YAML as the plain data of a CBOR channel, which has no fields to go by. */
export function readRecord(text: string): unknown {
  const read = (node: unknown, depth: number): unknown => {
    if (depth > MAX_NESTING) refuse("", `is nested more than ${MAX_NESTING} deep.`);
    if (isSeq(node)) return node.items.map((item) => read(item, depth + 1));
    if (isMap(node))
      return Object.fromEntries(node.items.map(({ key, value }) => [String(key), read(value, depth + 1)]));
    if (!isScalar(node)) {
      if (isBlank(node)) return null;
      return refuse("", `holds ${describeNode(node)}.`);
    }
    const { source = "", type } = node;
    if (type !== "PLAIN") return source;
    const resolved = resolveScalar(source);
    const number = readNumber(source);
    if (number === undefined) return resolved;
    // An integer that a double cannot hold exactly stays a bigint.
    return typeof resolved === "bigint" && !Number.isSafeInteger(number) ? resolved : number;
  };
  return read(parseDocument(text), 0) ?? {};
}
