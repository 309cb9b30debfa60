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

/** The field that ROS adds to a message that has none. */
const PLACEHOLDER: Field = { name: "structure_needs_at_least_one_member", type: "uint8" };
const NESTED_ID = 1;
/** The type ids of `string<=N` and `wstring<=N` are this much higher than those of `string` and `wstring`. */
const BOUNDED_STRING_OFFSET = 4;
/** A field's type id is its element's id, plus 48 times the index of its array kind here. */
const ARRAY_KINDS = [undefined, "fixed", "bounded", "unbounded"] as const;
const IDS_PER_ARRAY_KIND = 48;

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
  const boundOffset = stringBound ? BOUNDED_STRING_OFFSET : 0;
  const element = isPrimitive(type) ? PRIMITIVES[type].id + boundOffset : NESTED_ID;
  return {
    name,
    type: {
      type_id: element + IDS_PER_ARRAY_KIND * ARRAY_KINDS.indexOf(array?.kind),
      capacity: BigInt(array && array.kind !== "unbounded" ? array.size : 0),
      string_capacity: BigInt(stringBound ?? 0),
      nested_type_name: isPrimitive(type) ? "" : type,
    },
    default_value: formatPythonDefault(field),
  };
}

/**
 * Checks a peer's {@link TypeDescriptionMessage} and converts it; capacities may also be numbers.
 * Throws an {@link InterfaceError}. The caller must check that the result has the hash that it asked for.
 */
export function fromDescriptionMessage(message: unknown): TypeDescription {
  const entries = [
    readMember(message, "type_description"),
    ...readList(message, "referenced_type_descriptions"),
  ];
  const fieldCount = entries.reduce<number>((sum, entry) => sum + readList(entry, "fields").length, 0);
  if (fieldCount > MAX_FIELDS)
    throw new InterfaceError("limit", `the description has over ${MAX_FIELDS} fields`);
  const remaining = { defaultCharacters: MAX_DEFINITION_LENGTH };
  const definitions = new Map<string, Definition>();
  for (const entry of entries) {
    const name = readString(entry, "type_name");
    if (definitions.has(name)) throw new InterfaceError("invalid", `${quote(name)} is described twice`);
    const fields = readList(entry, "fields").map((field) => fromFieldMessage(field, name, remaining));
    const [first] = fields;
    if (!first) throw new InterfaceError("invalid", `${quote(name)} is described without fields`);
    const empty =
      fields.length === 1 && first.name === PLACEHOLDER.name && first.type === "uint8" && !first.array;
    definitions.set(name, { name, fields: empty ? [] : fields });
  }
  return describeType(readString(entries[0], "type_name"), lookupIn(definitions.values()));
}

function fromFieldMessage(message: unknown, owner: string, remaining: { defaultCharacters: number }): Field {
  const name = readString(message, "name");
  const refuse: Refuse = (reason) => {
    throw new InterfaceError("invalid", `field ${quote(name)} of ${quote(owner)}: ${reason}`);
  };
  const shape = readMember(message, "type");
  const id = readWholeNumber(shape, "type_id");
  const bounded = [PRIMITIVES.string.id, PRIMITIVES.wstring.id].includes(
    (id % IDS_PER_ARRAY_KIND) - BOUNDED_STRING_OFFSET,
  );
  const element = (id % IDS_PER_ARRAY_KIND) - (bounded ? BOUNDED_STRING_OFFSET : 0);
  const type =
    element === NESTED_ID
      ? readString(shape, "nested_type_name")
      : Object.entries(PRIMITIVES).find(([, primitive]) => primitive.id === element)?.[0];
  if (type === undefined || id >= IDS_PER_ARRAY_KIND * ARRAY_KINDS.length)
    return refuse(`type id ${id} is not supported`);
  if (element === NESTED_ID && isPrimitive(type)) refuse(`${type} is not the name of a message`);
  const kind = ARRAY_KINDS[Math.floor(id / IDS_PER_ARRAY_KIND)];
  const field: Field = {
    name,
    type,
    ...(bounded && { stringBound: readWholeNumber(shape, "string_capacity") }),
    ...(kind && {
      array: kind === "unbounded" ? { kind } : { kind, size: readWholeNumber(shape, "capacity") },
    }),
  };
  const defaultText =
    readMember(message, "default_value") === undefined ? "" : readString(message, "default_value");
  remaining.defaultCharacters -= defaultText.length;
  if (remaining.defaultCharacters < 0) {
    throw new InterfaceError(
      "limit",
      `the description has over ${MAX_DEFINITION_LENGTH} characters of defaults`,
    );
  }
  return defaultText === "" ? field : { ...field, default: parsePythonDefault(field, defaultText, refuse) };
}

function readMember(parent: unknown, key: string): unknown {
  if (typeof parent !== "object" || parent === null) throw malformed(key, "present");
  return Reflect.get(parent, key);
}

function readString(parent: unknown, key: string): string {
  const value = readMember(parent, key);
  if (typeof value !== "string") throw malformed(key, "a string");
  return value;
}

function readWholeNumber(parent: unknown, key: string): number {
  const value = readMember(parent, key);
  if (typeof value === "bigint" || (typeof value === "number" && Number.isInteger(value))) {
    if (value >= 0) return Number(value);
  }
  throw malformed(key, "a whole number");
}

function readList(parent: unknown, key: string): unknown[] {
  const value = readMember(parent, key);
  if (!Array.isArray(value)) throw malformed(key, "a list");
  if (value.length > MAX_FIELDS) throw new InterfaceError("limit", `${key} has over ${MAX_FIELDS} entries`);
  return Array.from(value);
}

function malformed(key: string, expected: string): InterfaceError {
  return new InterfaceError("invalid", `not a type description: ${key} must be ${expected}`);
}
