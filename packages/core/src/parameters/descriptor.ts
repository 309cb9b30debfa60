import { ParameterError } from "../errors.ts";
import { isList, type ParameterType, type TypedValue } from "./values.ts";

/**
 * The allowed values of a number, including both ends. With a `step`, the only values allowed between the ends are
 * `from + k * step` for a whole `k`.
 */
export interface ParameterRange {
  readonly from: number | bigint;
  readonly to: number | bigint;
  readonly step?: number | bigint;
}

/** The type of a parameter, its description and its constraints. */
export interface ParameterDescriptor {
  /** Default: the type of the default value, where a `number` is a double. */
  readonly type?: ParameterType;
  readonly description?: string;
  /** Constraints that a range cannot express, in words. */
  readonly additionalConstraints?: string;
  /**
   * If true, the value is fixed at its declaration: only `-p`, parameter files and `parameterOverrides` can set it.
   */
  readonly readOnly?: boolean;
  /** If true, the parameter may change its type, and may be deleted. */
  readonly dynamicTyping?: boolean;
  /** Limits an integer or a double, or each element of an array of them. */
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
  const number = Number(value);
  const start = Number(from);
  const stepSize = Number(step);
  if (nearlyEqual(number, start) || nearlyEqual(number, Number(to))) return true;
  const isBetweenEnds = number >= from && number <= to;
  if (!isBetweenEnds) return false;
  if (stepSize === 0) return true;
  // The tolerance is relative, so it fails for a value or an offset near zero. Accept a match of either.
  const nearestOffset = Math.round((number - start) / stepSize) * stepSize;
  return nearlyEqual(nearestOffset, number - start) || nearlyEqual(start + nearestOffset, number);
}

export function checkRange({ value }: TypedValue, range: ParameterRange | undefined): void {
  if (!range) return;
  for (const item of isList(value) ? value : [value]) {
    if ((typeof item !== "number" && typeof item !== "bigint") || isInRange(item, range)) continue;
    const steps = range.step ? ` in steps of ${range.step}` : "";
    throw new ParameterError(`${item} is not within ${range.from} to ${range.to}${steps}`);
  }
}
