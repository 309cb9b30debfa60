import { printableLine } from "@bogie/util/printable";
import { LaunchError } from "../errors.ts";
import type { ParameterScalar, ParameterValue } from "./types.ts";

const TYPE_NAMES: Record<string, string> = {
  bigint: "integers",
  number: "doubles",
  string: "strings",
  boolean: "booleans",
};

/** ROS has no lists of mixed types. Integers among doubles become doubles, and any other mix is an error. */
export function uniformList(name: string, items: readonly ParameterScalar[]): ParameterValue {
  const hasDoubles = items.some((item) => typeof item === "number");
  const list = items.map((item) => (hasDoubles && typeof item === "bigint" ? Number(item) : item));
  const types = [...new Set(list.map((item) => TYPE_NAMES[typeof item]))];
  if (types.length > 1)
    throw new LaunchError(`the parameter ${name} mixes ${types.join(" and ")} in one list`);
  return list;
}

function formatDouble(value: number): string {
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return value > 0 ? ".inf" : "-.inf";
  if (Object.is(value, -0)) return "-0.0";
  // Without a decimal point, ROS would read a whole number as an integer.
  return String(value).replace(/^-?\d+(?=e|$)/, "$&.0");
}

/** Formats a value as YAML, in such a way that ROS reads it back with the same type. */
export function formatParameter(value: ParameterValue): string {
  if (typeof value === "object") return `[${value.map(formatParameter).join(", ")}]`;
  if (typeof value === "string") return printableLine(JSON.stringify(value));
  return typeof value === "number" ? formatDouble(value) : String(value);
}

export function parameterFileText(nodeKey: string, values: ReadonlyMap<string, ParameterValue>): string {
  const lines = [...values].map(
    ([name, value]) => `    ${formatParameter(name)}: ${formatParameter(value)}\n`,
  );
  return `${formatParameter(nodeKey)}:\n  ros__parameters:\n${lines.join("")}`;
}
