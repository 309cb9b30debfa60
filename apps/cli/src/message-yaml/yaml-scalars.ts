// YAML 1.1 as `ros2` reads it, through PyYAML: `yes` is true, `010` is 8, and `1e3` and `y` are text.
const BOOLEAN = /^(?:(yes|Yes|YES|true|True|TRUE|on|On|ON)|no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const INTEGER = /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/;
const FLOAT =
  /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** YAML 1.1 has octal with a leading zero, and base 60 with colons, in which `1:30` is 90. */
function readInteger(text: string): bigint {
  const digits = text.replace(/^[-+]|_/g, "").replace(/^0(?=\d)/, "0o");
  const magnitude = digits
    .split(":")
    .reduce((sum, part) => sum * 60n + BigInt(part.replace(/^0[bx]$/, "0")), 0n);
  return text.startsWith("-") ? -magnitude : magnitude;
}

/** What a scalar without quotes means. */
export function resolveScalar(text: string): null | boolean | bigint | number | string {
  if (/^(?:~|null|Null|NULL|)$/.test(text)) return null;
  const boolean = BOOLEAN.exec(text);
  // Only the words for true are captured.
  if (boolean) return boolean[1] !== undefined;
  if (INTEGER.test(text)) return readInteger(text);
  if (NOT_FINITE.test(text)) return readNumber(text) ?? text;
  if (!FLOAT.test(text)) return text;
  const parts = text.replace(/^[-+]|_/g, "").split(":");
  const magnitude = parts.reduce((sum, part) => sum * 60 + Number(part), 0);
  return text.startsWith("-") ? -magnitude : magnitude;
}

/** Reads text where a float is expected, so `1e3`, `nan` and JSON's `"Infinity"` count too. */
export function readNumber(text: string): number | undefined {
  if (/^[-+]?\.?nan$/i.test(text)) return Number.NaN;
  if (/^[-+]?(\.?inf|infinity)$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?(\d+\.\d*|\.\d+|\d+(?=e))(e[-+]?\d+)?$/i.test(text)) return Number(text);
  const value = resolveScalar(text);
  if (typeof value === "bigint" || typeof value === "number") return Number(value);
  return /^[-+]?\d+$/.test(text) ? Number(text) : undefined;
}

/** Reads text where an integer is expected. A float counts if it is whole and exact. */
export function readWholeNumber(text: string): bigint | undefined {
  if (INTEGER.test(text)) return readInteger(text);
  const value = readNumber(text);
  return value !== undefined && Number.isSafeInteger(value) ? BigInt(value) : undefined;
}
