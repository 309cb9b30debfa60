// rclpy holds a fixed array of numbers, such as a covariance, in numpy, which has its own way to print it.
import type { List } from "./datum.ts";

const LINE_WIDTH = 75;
const MAX_DECIMALS = 8;
/** This many digits tell any two float32 values apart. */
const FLOAT32_DIGITS = 9;
// numpy prints a whole array in scientific notation if its magnitudes go beyond any of these.
const MAX_FIXED = 1e8;
const MIN_FIXED = 1e-4;
const MAX_FIXED_RATIO = 1000;

const longest = (texts: readonly string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 0);

/** The number with the fewest digits that is the same float32. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < FLOAT32_DIGITS; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === Math.fround(value)) return value === 0 ? value : candidate;
  }
  return Number(value.toPrecision(FLOAT32_DIGITS));
}

/** Formats the numbers so that their decimal points line up once they are aligned right. */
function floatCells(values: readonly number[]): string[] {
  const magnitudes = values.filter((value) => Number.isFinite(value) && value !== 0).map(Math.abs);
  const most = magnitudes.reduce((a, b) => Math.max(a, b), 0);
  const least = magnitudes.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const isScientific = most >= MAX_FIXED || least < MIN_FIXED || most / least > MAX_FIXED_RATIO;
  const parts = values.map((value) => {
    const text = isScientific ? value.toExponential(MAX_DECIMALS) : value.toFixed(MAX_DECIMALS);
    const [, whole = "", decimals = "", sign = "", exponent = ""] =
      /^(-?\d+)\.(\d*?)0*(?:e([-+])(\d+))?$/.exec(text) ?? [];
    return { value, whole: Object.is(value, -0) ? "-0" : whole, decimals, sign, exponent };
  });
  const decimalCount = longest(parts.map(({ decimals }) => decimals));
  const exponentWidth = Math.max(2, longest(parts.map(({ exponent }) => exponent)));
  const tailWidth = decimalCount + (isScientific ? "e+".length + exponentWidth : 0);
  return parts.map(({ value, whole, decimals, sign, exponent }) => {
    if (Number.isNaN(value)) return "nan";
    if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
    if (!isScientific) return `${whole}.${decimals.padEnd(tailWidth)}`;
    return `${whole}.${decimals.padEnd(decimalCount, "0")}e${sign}${exponent.padStart(exponentWidth, "0")}`;
  });
}

function wrap(list: List, opening: string, separator: string, width: number): string {
  const items = list.items();
  const floats = items.filter((item) => typeof item === "number");
  const cells =
    floats.length === 0
      ? items.map(String)
      : floatCells(list.field?.type === "float32" ? floats.map(shortestFloat32) : floats);
  const cellWidth = longest(cells);
  const lines: string[] = [];
  let line = opening;
  for (const [index, cell] of cells.entries()) {
    if (index > 0 && line.length + cellWidth >= width) {
      lines.push(line.trimEnd());
      line = " ".repeat(opening.length);
    }
    line += cell.padStart(cellWidth) + (index < cells.length - 1 ? separator : "]");
  }
  return [...lines, line].join("\n");
}

/** What Python's `str` gives, such as `[1. 2.]`. */
export const numpyStr = (list: List): string => wrap(list, "[", " ", LINE_WIDTH);

/** What Python's `repr` gives, such as `array([1., 2.], dtype=float32)`. */
export function numpyRepr(list: List): string {
  const body = wrap(list, "array([", ", ", LINE_WIDTH - 1);
  const type = list.field?.type;
  // numpy does not name its default types.
  if (type === "float64" || type === "int64") return `${body})`;
  const ending = `dtype=${type})`;
  const fits = body.length - body.lastIndexOf("\n") + 1 + ending.length <= LINE_WIDTH;
  return `${body},${fits ? " " : "\n      "}${ending}`;
}
