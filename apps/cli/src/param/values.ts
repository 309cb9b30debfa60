// Converts parameter values from command-line text, and for printing.
import type { ParameterDescriptor, ParameterType, ParameterValue } from "@bogie/core";
import {
  convertValue,
  elementType,
  inferType,
  type TextScalar,
  type TextValue,
  type TypedValue,
} from "@bogie/core/parameter-conversions";
import { parseYamlValue } from "@bogie/core/parameter-files";
import { type Datum, List } from "../message-yaml/datum.ts";
import { readNumber, readWholeNumber, resolveScalar } from "../message-yaml/yaml-scalars.ts";

/** As `ros2 param` names a type, such as `boolean array`. */
export const typeLabel = (type: ParameterType = "not_set"): string =>
  type.replace("bool", "boolean").replace("_", " ");

export function toDatum(value: ParameterValue): Datum {
  if (value instanceof Uint8Array) return List.of(Array.from(value, (byte) => Uint8Array.of(byte)));
  return typeof value === "object" ? List.of(value) : (value ?? null);
}

/** Parses a value on the command line. As in `ros2`, anything but a YAML scalar or a list of scalars is a string. */
export function readArgument(text: string, declared: ParameterDescriptor | undefined): TextValue {
  const asString = { text, quoted: true };
  // Unquoted text for a string parameter is not parsed, so that it keeps a `#` or a bracket.
  const isQuoted = /^\s*(['"]|!!str )/.test(text);
  if (declared?.type === "string" && !declared.dynamicTyping && !isQuoted) return asString;
  try {
    return parseYamlValue(text, "the value");
  } catch {
    return asString;
  }
}

function readScalar({ text, quoted }: TextScalar, type?: ParameterType): boolean | bigint | number | string {
  if (quoted || type === "string") return text;
  if (type === "bool" && /^[yn]$/i.test(text)) return /y/i.test(text);
  let number: number | bigint | undefined;
  if (type === "double") number = readNumber(text);
  if (type === "integer") number = readWholeNumber(text);
  return number ?? resolveScalar(text) ?? text;
}

const read = (value: TextValue, type?: ParameterType): ParameterValue =>
  "items" in value
    ? value.items.map((item) => readScalar(item, type && elementType(type)))
    : readScalar(value, type);

/** Reads the text as the declared type if it can be, so that `1` suits a double. Otherwise YAML 1.1 decides the type. */
export function typedValue(text: TextValue, declared: ParameterDescriptor | undefined): TypedValue {
  const isEmptyList = "items" in text && text.items.length === 0;
  // A dynamically typed parameter takes the text's type, unless the text cannot show one.
  const textDecides = declared?.dynamicTyping && !isEmptyList && declared.type !== "byte_array";
  const type = textDecides ? undefined : declared?.type;
  try {
    if (type && type !== "not_set") return convertValue(type, read(text, type));
  } catch {
    // The value is sent with the type that its text has, and the node says why it refuses that.
  }
  const value = read(text);
  return convertValue(isEmptyList ? "bool_array" : inferType(value), value);
}
