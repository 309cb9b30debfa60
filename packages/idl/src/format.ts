import type { Definition, Field, Scalar } from "./definition.ts";
import { formatNumber } from "./python-literals.ts";

/** A field's type as a .msg file writes it, such as `string<=8[3]` or `std_msgs/Header`. */
export function formatFieldType({ type, stringBound, array }: Field): string {
  const bound = stringBound ? `<=${stringBound}` : "";
  return type.replace("/msg/", "/") + bound + formatArraySuffix(array);
}

function formatArraySuffix(array: Field["array"]): string {
  if (!array) return "";
  if (array.kind === "unbounded") return "[]";
  return array.kind === "bounded" ? `[<=${array.size}]` : `[${array.size}]`;
}

/** One message as the text of a .msg file, constants first and without comments. */
export function formatDefinition({ fields, constants = [] }: Definition): string {
  return [
    ...constants.map(({ type, name, value }) => `${type} ${name}=${formatValue(value, type)}\n`),
    ...fields.map((field) => {
      const value = field.default === undefined ? "" : ` ${formatValue(field.default, field.type)}`;
      return `${formatFieldType(field)} ${field.name}${value}\n`;
    }),
  ].join("");
}

function formatValue(value: Scalar | readonly Scalar[], type: string): string {
  if (typeof value === "object") return `[${value.map((item) => formatValue(item, type)).join(", ")}]`;
  if (typeof value === "boolean") return `${value}`;
  if (typeof value !== "string") return formatNumber(value, type);
  // A peer's default may hold line breaks, which a .msg file cannot.
  return `"${value.replaceAll('"', '\\"').replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")}"`;
}
