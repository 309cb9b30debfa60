import { LaunchError } from "../errors.ts";
import { uniformList } from "../plan/parameter-file.ts";
import type { ParameterScalar, ParameterValue } from "../plan/types.ts";
import { isUnknown } from "../plan/unknown.ts";
import type { Written } from "./element.ts";
import { readYamlValue } from "./yaml.ts";

export const SCALAR_TYPES = ["str", "int", "float", "bool"] as const;
export type ScalarType = (typeof SCALAR_TYPES)[number];

const INTEGER = /^([-+]?)(0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*)$/;
const FLOAT = /^([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$/;

/** As the Python library that ROS's launch uses reads YAML 1.1: `on` is true, `010` is 8, and `1e3` is a string. */
export function typedScalar({ text, style }: Written): ParameterScalar {
  if (style === "quoted") return text;
  if (/^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(text)) return true;
  if (/^(no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(text)) return false;
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits && !/^0[bx]_+$/.test(digits))
    return BigInt(digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
  if (FLOAT.test(text)) return Number(text.replaceAll("_", ""));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^\.(nan|NaN|NAN)$/.test(text) ? Number.NaN : text;
}

export function convert(name: string, text: string, type: ScalarType): ParameterScalar {
  if (type === "str" || isUnknown(text)) return text;
  const word = text.trim();
  const value = typedScalar({ text: word, style: "plain" });
  if (type === "int" && /^[-+]?\d+$/.test(word)) return BigInt(word);
  if (type === "float" && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word)) return Number(word);
  if (type === "float" && /^[-+]?(inf|nan)$/i.test(word)) return Number(word.replace(/inf/i, "Infinity"));
  if (typeof value === { int: "bigint", float: "number", bool: "boolean" }[type]) return value;
  if (type === "bool" && /^[01]$/.test(word)) return word === "1";
  throw new LaunchError(`the parameter ${name} is ${JSON.stringify(text)}, which is no ${type}`);
}

export const notAValue = (name: string): LaunchError =>
  new LaunchError(
    `the parameter ${name} is no YAML number, boolean, string or list. For text, add type="str"`,
  );

/** The value of text that came from substitutions. */
export function inferValue(name: string, text: string): ParameterValue {
  // YAML would fold a robot's description, cut it at a " #" or refuse it for a ": ".
  if (isUnknown(text) || text.trimStart().startsWith("<")) return text;
  const read = readYamlValue(text);
  if (read === undefined || read === "other") throw notAValue(name);
  return Array.isArray(read) ? uniformList(name, read.map(typedScalar)) : typedScalar(read);
}
