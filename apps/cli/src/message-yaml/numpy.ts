// rclpy holds a fixed array of numbers, such as a covariance, in numpy, which has its own way to print it.
import type { List } from "./datum.ts";

const LINE_WIDTH = 75;
const MAX_DECIMALS = 8;

const longest = (texts: readonly string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 0);

/** The number with the fewest digits that is the same float32. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === Math.fround(value)) return value === 0 ? value : candidate;
  }
  return Number(value.toPrecision(9));
}

function floatCells(values: readonly number[]): string[] {
  const sizes = values.filter((value) => Number.isFinite(value) && value !== 0).map(Math.abs);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const least = sizes.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const isScientific = most >= 1e8 || least < 1e-4 || most / least > 1000;
  const parts = values.map((value) => {
    const text = isScientific ? value.toExponential(MAX_DECIMALS) : value.toFixed(MAX_DECIMALS);
    const [, whole = "", decimals = "", sign = "", exponent = ""] =
      /^(-?\d+)\.(\d*?)0*(?:e([-+])(\d+))?$/.exec(text) ?? [];
    return { value, whole: Object.is(value, -0) ? "-0" : whole, decimals, sign, exponent };
  });
  const decimalCount = longest(parts.map(({ decimals }) => decimals));
  const exponentWidth = Math.max(2, longest(parts.map(({ exponent }) => exponent)));
  const tailWidth = decimalCount + (isScientific ? exponentWidth + 2 : 0);
  return parts.map(({ value, whole, decimals, sign, exponent }) => {
    if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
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

export const numpyStr = (list: List): string => wrap(list, "[", " ", LINE_WIDTH);

export function numpyRepr(list: List): string {
  const body = wrap(list, "array([", ", ", LINE_WIDTH - 1);
  const type = list.field?.type;
  if (type === "float64" || type === "int64") return `${body})`;
  const ending = `dtype=${type})`;
  const fits = body.length - body.lastIndexOf("\n") + 1 + ending.length <= LINE_WIDTH;
  return `${body},${fits ? " " : "\n      "}${ending}`;
}
