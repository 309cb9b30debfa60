import { elementType, isInt64, type ParameterType, type ParameterValue, type ScalarValue } from "./values.ts";

/** A scalar as it was written. Its type is decided only when the parameter is declared. */
export interface TextScalar {
  readonly text: string;
  /** Quoted or tagged as a string, so never a number or a bool. */
  readonly quoted: boolean;
}

export type TextValue = TextScalar | { readonly items: readonly TextScalar[] };

const TRUE = /^(y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/;

/** As C's `strtoll` with base 0, which is what ROS uses: `010` is 8. */
function readInteger(text: string): bigint | undefined {
  const [, sign, digits] = /^([-+]?)(0[xX][\da-fA-F]{1,40}|0[0-7]{0,40}|[1-9]\d{0,40})$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const value = sign === "-" ? -magnitude : magnitude;
  return isInt64(value) ? value : undefined;
}

function readDouble(text: string): number | undefined {
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  if (/^[-+]?(\.inf|inf|infinity)$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^[-+]?\.?nan$/i.test(text) ? Number.NaN : undefined;
}

function readScalar({ text, quoted }: TextScalar, declared: ParameterType | undefined): ScalarValue {
  if (quoted || declared === "string") return text;
  if (TRUE.test(text)) return true;
  if (FALSE.test(text)) return false;
  return readInteger(text) ?? readDouble(text) ?? text;
}

/** Reads by ROS's rules, except that a declared string keeps its text: `yes` and `007` stay as written. */
export function readTextValue(value: TextValue, declared?: ParameterType): ParameterValue {
  if (!("items" in value)) return readScalar(value, declared);
  return value.items.map((item) => readScalar(item, declared && elementType(declared)));
}
