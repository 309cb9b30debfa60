// Converts parameter values and descriptors to and from the messages of rcl_interfaces.
import type { MessageInput } from "@bogie/cdr";
import type * as rcl from "@bogie/msgs/rcl_interfaces";
import { ParameterError } from "../errors.ts";
import type { ParameterDescriptor, ParameterRange } from "./descriptor.ts";
import type { NamedValue } from "./store.ts";
import {
  isList,
  PARAMETER_TYPES,
  type ParameterType,
  type ParameterValue,
  type TypedValue,
} from "./values.ts";

const INT64_MAX = 2n ** 63n - 1n;

export function typeFromNumber(number: number): ParameterType {
  const type = PARAMETER_TYPES[number];
  if (!type) throw new ParameterError(`${number} is not the number of a parameter type`);
  return type;
}

export function toValueMessage({ type, value }: TypedValue): MessageInput<rcl.ParameterValue> {
  const message = { type: PARAMETER_TYPES.indexOf(type) };
  if (typeof value === "boolean") return { ...message, bool_value: value };
  if (typeof value === "bigint") return { ...message, integer_value: value };
  if (typeof value === "number") return { ...message, double_value: value };
  if (typeof value === "string") return { ...message, string_value: value };
  if (!isList(value)) return { ...message, byte_array_value: value };
  return {
    ...message,
    bool_array_value: value.filter((item) => typeof item === "boolean"),
    integer_array_value: value.filter((item) => typeof item === "bigint"),
    double_array_value: value.filter((item) => typeof item === "number"),
    string_array_value: value.filter((item) => typeof item === "string"),
  };
}

export function fromValueMessage(message: rcl.ParameterValue): TypedValue {
  const type = typeFromNumber(message.type);
  const values: Record<ParameterType, ParameterValue> = {
    not_set: undefined,
    bool: message.bool_value,
    integer: message.integer_value,
    double: message.double_value,
    string: message.string_value,
    byte_array: message.byte_array_value,
    bool_array: message.bool_array_value,
    integer_array: [...message.integer_array_value],
    double_array: [...message.double_array_value],
    string_array: message.string_array_value,
  };
  return { type, value: values[type] };
}

export const toParameterMessage = (named: NamedValue): MessageInput<rcl.Parameter> => ({
  name: named.name,
  value: toValueMessage(named),
});

export const fromParameterMessage = ({ name, value }: rcl.Parameter): NamedValue => ({
  name,
  ...fromValueMessage(value),
});

function toInt64(value: number | bigint): bigint {
  if (value >= INT64_MAX) return INT64_MAX;
  if (value <= -INT64_MAX) return -INT64_MAX - 1n;
  return typeof value === "bigint" ? value : BigInt(Math.trunc(value));
}

function toRangeFields(
  type: ParameterType,
  { from, to, step = 0 }: ParameterRange,
): MessageInput<rcl.ParameterDescriptor> {
  return type.startsWith("integer")
    ? { integer_range: [{ from_value: toInt64(from), to_value: toInt64(to), step: toInt64(step) }] }
    : { floating_point_range: [{ from_value: Number(from), to_value: Number(to), step: Number(step) }] };
}

export function toDescriptorMessage(
  name: string,
  type: ParameterType,
  descriptor: ParameterDescriptor,
): MessageInput<rcl.ParameterDescriptor> {
  return {
    name,
    type: PARAMETER_TYPES.indexOf(type),
    description: descriptor.description,
    additional_constraints: descriptor.additionalConstraints,
    read_only: descriptor.readOnly,
    dynamic_typing: descriptor.dynamicTyping,
    ...(descriptor.range && toRangeFields(type, descriptor.range)),
  };
}

export function fromDescriptorMessage(message: rcl.ParameterDescriptor): ParameterDescriptor {
  const range = message.integer_range[0] ?? message.floating_point_range[0];
  return {
    type: typeFromNumber(message.type),
    description: message.description,
    additionalConstraints: message.additional_constraints,
    readOnly: message.read_only,
    dynamicTyping: message.dynamic_typing,
    range: range && { from: range.from_value, to: range.to_value, step: range.step },
  };
}
