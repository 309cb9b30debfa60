import { ParameterError } from "../errors.ts";

export type ScalarType = "bool" | "integer" | "double" | "string";
export type ParameterType = "not_set" | ScalarType | "byte_array" | `${ScalarType}_array`;

/** In the order of their numbers in rcl_interfaces/ParameterType. */
export const PARAMETER_TYPES: readonly ParameterType[] = [
  "not_set",
  "bool",
  "integer",
  "double",
  "string",
  "byte_array",
  "bool_array",
  "integer_array",
  "double_array",
  "string_array",
];

export type ScalarValue = boolean | bigint | number | string;

/** Where no declaration says otherwise, a `bigint` is an integer and a `number` is a double. */
export type ParameterValue = undefined | ScalarValue | Uint8Array | readonly ScalarValue[];

/** A value in the canonical form for its type: integers are always `bigint`. */
export interface TypedValue {
  readonly type: ParameterType;
  readonly value: ParameterValue;
}

const SCALAR_TYPES: readonly ScalarType[] = ["bool", "integer", "double", "string"];

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export const isInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

/** The type of an array's elements, or undefined for other types. Bytes are written as integers. */
export function elementType(type: ParameterType): ScalarType | undefined {
  return type === "byte_array" ? "integer" : SCALAR_TYPES.find((scalar) => type === `${scalar}_array`);
}

export function describeType(type: ParameterType): string {
  return `${type.startsWith("i") ? "an" : "a"} ${type.replace("_", " ")}`;
}

const MAX_SHOWN_ITEMS = 8;
const MAX_SHOWN_CHARACTERS = 200;

/** A value as short text, for an error message. */
export function formatValue(value: unknown): string {
  if (isList(value) || value instanceof Uint8Array) {
    const items = Array.from(value.slice(0, MAX_SHOWN_ITEMS), formatValue);
    if (value.length > MAX_SHOWN_ITEMS) items.push("…");
    return `[${items.join(", ")}]`;
  }
  return typeof value === "string" ? JSON.stringify(value.slice(0, MAX_SHOWN_CHARACTERS)) : String(value);
}

function scalarTypeOf(value: unknown): ScalarType | undefined {
  if (typeof value === "boolean") return "bool";
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return "double";
  return typeof value === "string" ? "string" : undefined;
}

/** Infers the type of a value that has no declared type. */
export function inferType(value: ParameterValue): ParameterType {
  if (value === undefined) return "not_set";
  if (value instanceof Uint8Array) return "byte_array";
  if (!isList(value)) {
    const type = scalarTypeOf(value);
    if (type) return type;
    throw new ParameterError(`${formatValue(value)} is no parameter value`);
  }
  if (value.length === 0)
    throw new ParameterError("an empty array has no type, so declare one, as in { type: 'double_array' }");
  const types = new Set(value.map(scalarTypeOf));
  if (types.has("double")) types.delete("integer");
  const [type] = types;
  if (type && types.size === 1) return `${type}_array`;
  throw new ParameterError(`the elements of ${formatValue(value)} are not of one type`);
}

function convertScalar(type: ParameterType, value: unknown): ScalarValue | undefined {
  if (type === "bool" && typeof value === "boolean") return value;
  if (type === "string" && typeof value === "string") return value;
  if (type === "double" && (typeof value === "number" || typeof value === "bigint")) return Number(value);
  if (type !== "integer") return undefined;
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : undefined;
  return typeof value === "bigint" && isInt64(value) ? value : undefined;
}

function convertList(type: ParameterType, value: unknown): ParameterValue {
  const element = elementType(type);
  if (!element || !(isList(value) || value instanceof Uint8Array)) return undefined;
  const items = Array.from(value, (item) => convertScalar(element, item)).filter(
    (item) => item !== undefined,
  );
  if (items.length !== value.length) return undefined;
  if (type !== "byte_array") return Object.freeze(items);
  const bytes = items.map(Number);
  return bytes.every((byte) => byte >= 0 && byte <= 255) ? Uint8Array.from(bytes) : undefined;
}

/**
 * Converts a value to `type`, or throws. An integer is accepted as a double, and an empty array as any array type.
 */
export function convertValue(type: ParameterType, value: ParameterValue): TypedValue {
  if (type === "not_set") return { type, value: undefined };
  const converted = convertScalar(type, value) ?? convertList(type, value);
  if (converted === undefined)
    throw new ParameterError(`it is ${describeType(type)}, and ${formatValue(value)} is not`);
  return { type, value: converted };
}
