import { ParameterError } from "../errors.ts";
import { isList, type ParameterType, type TypedValue } from "./values.ts";

/** Both ends are allowed. With a `step`, so is every `from + k * step`, and nothing else. */
export interface ParameterRange {
  readonly from: number | bigint;
  readonly to: number | bigint;
  readonly step?: number | bigint;
}

export interface ParameterDescriptor {
  /** Default: that of the default value, where a `number` is a double. */
  readonly type?: ParameterType;
  readonly description?: string;
  /** Constraints that a range cannot express, in words. */
  readonly additionalConstraints?: string;
  /** Only `-p`, files and `parameterOverrides` can set it. */
  readonly readOnly?: boolean;
  /** It may change its type, and be deleted. */
  readonly dynamicTyping?: boolean;
  /** For integers and doubles, and each element of their arrays. */
  readonly range?: ParameterRange;
}

export const DESCRIPTOR_OPTION_NAMES: readonly string[] = [
  "type",
  "description",
  "additionalConstraints",
  "readOnly",
  "dynamicTyping",
  "range",
];

const RELATIVE_TOLERANCE = 100 * Number.EPSILON;

const nearlyEqual = (a: number, b: number): boolean =>
  a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.abs(a + b));

const isWhole = (value: number | bigint): boolean => typeof value === "bigint" || Number.isInteger(value);

function isInRange(value: number | bigint, { from, to, step = 0 }: ParameterRange): boolean {
  if (typeof value === "bigint" && isWhole(from) && isWhole(step)) {
    const onStep = Number(step) === 0 || (value - BigInt(from)) % BigInt(step) === 0n;
    return value >= from && value <= to && (onStep || value >= to);
  }
  const [number, start, size] = [Number(value), Number(from), Number(step)];
  if (nearlyEqual(number, start) || nearlyEqual(number, Number(to))) return true;
  const offset = Math.round((number - start) / size) * size;
  return (
    number >= from &&
    number <= to &&
    (size === 0 || nearlyEqual(offset, number - start) || nearlyEqual(start + offset, number))
  );
}

export function checkRange({ value }: TypedValue, range: ParameterRange | undefined): void {
  if (!range) return;
  for (const item of isList(value) ? value : [value]) {
    if ((typeof item !== "number" && typeof item !== "bigint") || isInRange(item, range)) continue;
    const steps = range.step ? ` in steps of ${range.step}` : "";
    throw new ParameterError(`${item} is not within ${range.from} to ${range.to}${steps}`);
  }
}
