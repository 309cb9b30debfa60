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

/** A value on the command line. What is no YAML scalar or list of them is text, as in `ros2`. */
export function readArgument(text: string, declared: ParameterDescriptor | undefined): TextValue {
  const whole = { text, quoted: true };
  // A string keeps a `#` or a bracket that YAML would take for its own.
  if (declared?.type === "string" && !declared.dynamicTyping && !/^\s*(['"]|!!str )/.test(text)) return whole;
  try {
    return parseYamlValue(text, "the value");
  } catch {
    return whole;
  }
}

function readScalar({ text, quoted }: TextScalar, type?: ParameterType): boolean | bigint | number | string {
  if (quoted || type === "string") return text;
  if (type === "bool" && /^[yn]$/i.test(text)) return /y/i.test(text);
  const number =
    type === "double" ? readNumber(text) : type === "integer" ? readWholeNumber(text) : undefined;
  return number ?? resolveScalar(text) ?? text;
}

const read = (value: TextValue, type?: ParameterType): ParameterValue =>
  "items" in value
    ? value.items.map((item) => readScalar(item, type && elementType(type)))
    : readScalar(value, type);

/** By the declared type where the text can be of it, so that `1` suits a double. Otherwise by YAML 1.1. */
export function typedValue(text: TextValue, declared: ParameterDescriptor | undefined): TypedValue {
  const isEmptyList = "items" in text && text.items.length === 0;
  const type =
    declared?.dynamicTyping && !isEmptyList && declared.type !== "byte_array" ? undefined : declared?.type;
  try {
    if (type && type !== "not_set") return convertValue(type, read(text, type));
  } catch {
    // The node says why it refuses the other type.
  }
  const value = read(text);
  return convertValue(isEmptyList ? "bool_array" : inferType(value), value);
}
