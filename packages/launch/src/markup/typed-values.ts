import { LaunchError } from "../errors.ts";
import { uniformList } from "../plan/parameter-file.ts";
import { hasPlaceholder } from "../plan/placeholder.ts";
import type { ParameterScalar, ParameterValue } from "../plan/types.ts";
import type { RawValue } from "./element.ts";
import { readYamlValue } from "./yaml.ts";

export const SCALAR_TYPES = ["str", "int", "float", "bool"] as const;
export type ScalarType = (typeof SCALAR_TYPES)[number];

const JAVASCRIPT_TYPES = { int: "bigint", float: "number", bool: "boolean" } as const;

const INTEGER = /^([-+]?)(0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*)$/;
const FLOAT = /^([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/;

/** Types a scalar as PyYAML, which ROS uses, does. In its YAML 1.1, `on` is true, `010` is 8, and `1e3` is a string. */
export function typedScalar({ text, style }: RawValue): ParameterScalar {
  if (style === "quoted") return text;
  if (/^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(text)) return true;
  if (/^(no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(text)) return false;
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  const isOnlyPrefix = digits !== undefined && /^0[bx]_+$/.test(digits);
  if (digits && !isOnlyPrefix) {
    // A leading zero means octal.
    const magnitude = BigInt(digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o"));
    return sign === "-" ? -magnitude : magnitude;
  }
  if (FLOAT.test(text)) return Number(text.replaceAll("_", ""));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^\.(nan|NaN|NAN)$/.test(text) ? Number.NaN : text;
}

/** Converts text to the type that the launch file asks for, or throws. */
export function convertTo(name: string, text: string, type: ScalarType): ParameterScalar {
  if (type === "str" || hasPlaceholder(text)) return text;
  const word = text.trim();
  const value = typedScalar({ text: word, style: "plain" });
  if (type === "int" && /^[-+]?\d+$/.test(word)) return BigInt(word);
  if (type === "float" && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word)) return Number(word);
  if (type === "float" && /^[-+]?(inf|nan)$/i.test(word)) return Number(word.replace(/inf/i, "Infinity"));
  if (typeof value === JAVASCRIPT_TYPES[type]) return value;
  if (type === "bool" && /^[01]$/.test(word)) return word === "1";
  throw new LaunchError(`the parameter ${name} is ${JSON.stringify(text)}, which is no ${type}`);
}

export const badValueError = (name: string): LaunchError =>
  new LaunchError(
    `the parameter ${name} is no YAML number, boolean, string or list. For text, add type="str"`,
  );

/** The value of text that came from substitutions. */
export function inferValue(name: string, text: string): ParameterValue {
  // XML, such as a robot description, stays as it is. YAML would join its lines, cut it at " #" or refuse a ": ".
  if (hasPlaceholder(text) || text.trimStart().startsWith("<")) return text;
  const parsed = readYamlValue(text);
  if (parsed === undefined || parsed === "other") throw badValueError(name);
  return Array.isArray(parsed) ? uniformList(name, parsed.map(typedScalar)) : typedScalar(parsed);
}
