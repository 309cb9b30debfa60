import { type Definition, type Field, isPrimitive, PRIMITIVES, type TypeDescription } from "./definition.ts";
import { describeType, lookupIn } from "./describe.ts";
import { InterfaceError, quote } from "./errors.ts";
import { MAX_DEFINITION_LENGTH, MAX_FIELDS } from "./limits.ts";
import type { Refuse } from "./literals.ts";
import { formatPythonDefault, parsePythonDefault } from "./python-literals.ts";

/** The shape of `type_description_interfaces/msg/TypeDescription`. */
export type TypeDescriptionMessage = {
  type_description: DefinitionMessage;
  referenced_type_descriptions: DefinitionMessage[];
};
type DefinitionMessage = { type_name: string; fields: FieldMessage[] };
type FieldMessage = {
  name: string;
  type: { type_id: number; capacity: bigint; string_capacity: bigint; nested_type_name: string };
  default_value: string;
};

const PLACEHOLDER: Field = { name: "structure_needs_at_least_one_member", type: "uint8" };
const NESTED_ID = 1;
/** `string<=N` and `wstring<=N` are this far above `string` and `wstring`. */
const BOUNDED_STRING_STEP = 4;
/** Ids come in blocks of 48, one block for each of these. */
const ARRAY_KINDS = [undefined, "fixed", "bounded", "unbounded"] as const;
const BLOCK = 48;

/** A description as `get_type_description` sends it. */
export function toDescriptionMessage({ root, referenced }: TypeDescription): TypeDescriptionMessage {
  const convert = ({ name, fields }: Definition) => ({
    type_name: name,
    fields: (fields.length > 0 ? fields : [PLACEHOLDER]).map(toFieldMessage),
  });
  return { type_description: convert(root), referenced_type_descriptions: referenced.map(convert) };
}

function toFieldMessage(field: Field): FieldMessage {
  const { name, type, array, stringBound } = field;
  const element = isPrimitive(type)
    ? PRIMITIVES[type].id + (stringBound ? BOUNDED_STRING_STEP : 0)
    : NESTED_ID;
  return {
    name,
    type: {
      type_id: element + BLOCK * ARRAY_KINDS.indexOf(array?.kind),
      capacity: BigInt(array && array.kind !== "unbounded" ? array.size : 0),
      string_capacity: BigInt(stringBound ?? 0),
      nested_type_name: isPrimitive(type) ? "" : type,
    },
    default_value: formatPythonDefault(field),
  };
}

/**
 * Checks a peer's {@link TypeDescriptionMessage} and converts it; capacities may also be numbers.
 * Throws an {@link InterfaceError}. Whether it has the hash that was asked for is the caller's to compare.
 */
export function fromDescriptionMessage(message: unknown): TypeDescription {
  const entries = [member(message, "type_description"), ...list(message, "referenced_type_descriptions")];
  const fieldCount = entries.reduce<number>((sum, entry) => sum + list(entry, "fields").length, 0);
  if (fieldCount > MAX_FIELDS)
    throw new InterfaceError("limit", `the description has over ${MAX_FIELDS} fields`);
  const allowance = { defaults: MAX_DEFINITION_LENGTH };
  const definitions = new Map<string, Definition>();
  for (const entry of entries) {
    const name = text(entry, "type_name");
    if (definitions.has(name)) throw new InterfaceError("invalid", `${quote(name)} is described twice`);
    const fields = list(entry, "fields").map((field) => fromFieldMessage(field, name, allowance));
    const [first] = fields;
    if (!first) throw new InterfaceError("invalid", `${quote(name)} is described without fields`);
    const empty =
      fields.length === 1 && first.name === PLACEHOLDER.name && first.type === "uint8" && !first.array;
    definitions.set(name, { name, fields: empty ? [] : fields });
  }
  return describeType(text(entries[0], "type_name"), lookupIn(definitions.values()));
}

function fromFieldMessage(message: unknown, owner: string, allowance: { defaults: number }): Field {
  const name = text(message, "name");
  const refuse: Refuse = (reason) => {
    throw new InterfaceError("invalid", `field ${quote(name)} of ${quote(owner)}: ${reason}`);
  };
  const shape = member(message, "type");
  const id = count(shape, "type_id");
  const bounded = [PRIMITIVES.string.id, PRIMITIVES.wstring.id].includes((id % BLOCK) - BOUNDED_STRING_STEP);
  const element = (id % BLOCK) - (bounded ? BOUNDED_STRING_STEP : 0);
  const type =
    element === NESTED_ID
      ? text(shape, "nested_type_name")
      : Object.entries(PRIMITIVES).find(([, primitive]) => primitive.id === element)?.[0];
  if (type === undefined || id >= BLOCK * ARRAY_KINDS.length) return refuse(`type id ${id} is not supported`);
  if (element === NESTED_ID && isPrimitive(type)) refuse(`${type} is not the name of a message`);
  const kind = ARRAY_KINDS[Math.floor(id / BLOCK)];
  const field: Field = {
    name,
    type,
    ...(bounded && { stringBound: count(shape, "string_capacity") }),
    ...(kind && { array: kind === "unbounded" ? { kind } : { kind, size: count(shape, "capacity") } }),
  };
  const written = member(message, "default_value") === undefined ? "" : text(message, "default_value");
  allowance.defaults -= written.length;
  if (allowance.defaults < 0) {
    throw new InterfaceError(
      "limit",
      `the description has over ${MAX_DEFINITION_LENGTH} characters of defaults`,
    );
  }
  return written === "" ? field : { ...field, default: parsePythonDefault(field, written, refuse) };
}

function member(parent: unknown, key: string): unknown {
  if (typeof parent !== "object" || parent === null) throw malformed(key, "present");
  return Reflect.get(parent, key);
}

function text(parent: unknown, key: string): string {
  const value = member(parent, key);
  if (typeof value !== "string") throw malformed(key, "a string");
  return value;
}

function count(parent: unknown, key: string): number {
  const value = member(parent, key);
  if (typeof value === "bigint" || (typeof value === "number" && Number.isInteger(value))) {
    if (value >= 0) return Number(value);
  }
  throw malformed(key, "a whole number");
}

function list(parent: unknown, key: string): unknown[] {
  const value = member(parent, key);
  if (!Array.isArray(value)) throw malformed(key, "a list");
  if (value.length > MAX_FIELDS) throw new InterfaceError("limit", `${key} has over ${MAX_FIELDS} entries`);
  return Array.from(value);
}

function malformed(key: string, expected: string): InterfaceError {
  return new InterfaceError("invalid", `not a type description: ${key} must be ${expected}`);
}
