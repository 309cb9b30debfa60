// The text protocol of the course robot's wheel board. Each line holds tab-separated numbers inside angle brackets.

const MAX_LINE_LENGTH = 256;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** Some boards add this many fields after the speeds: a quaternion, a gyroscope and an accelerometer. */
const IMU_FIELDS = 10;

export interface BoardLine {
  /** Rad/s, in the board's order. */
  readonly speeds?: readonly number[];
  /** Roll, pitch and yaw, in the board's unit. */
  readonly angles?: readonly number[];
  /** Quaternion x y z w, rad/s x y z, m/s² x y z. */
  readonly imu?: readonly number[];
}

function formatNumber(value: number): string {
  const text = value.toFixed(2);
  return text === "-0.00" ? "0.00" : text;
}

export const formatLine = (values: readonly number[], label = ""): string =>
  `<${label}${values.map(formatNumber).join("\t")}>`;

/** Reads lines from a stream that may be split anywhere, and may hold anything else between them. */
export class LineReader {
  /** How many lines began with `<` but could not be read. */
  badLines = 0;
  readonly #wheelCount: number;
  /** The text since the last `<`. Undefined between lines. */
  #partial: string | undefined;

  constructor(wheelCount: number) {
    this.#wheelCount = wheelCount;
  }

  reset(): void {
    this.#partial = undefined;
  }

  push(text: string): BoardLine[] {
    const lines: BoardLine[] = [];
    for (const character of text) {
      const partial = this.#partial;
      if (partial === undefined) {
        if (character === "<") this.#partial = "";
        continue;
      }
      const hasEnded = "<>\r\n".includes(character) || partial.length >= MAX_LINE_LENGTH;
      if (!hasEnded) {
        this.#partial = partial + character;
        continue;
      }
      // Only `>` ends a line properly. A `<` abandons the line, and starts the next.
      const line = character === ">" ? this.#parse(partial) : undefined;
      if (line) lines.push(line);
      else this.badLines++;
      this.#partial = character === "<" ? "" : undefined;
    }
    return lines;
  }

  #parse(line: string): BoardLine | undefined {
    const [, label, body = ""] = /^ *(?:(state|imu) *:)?(.*)$/s.exec(line) ?? [];
    const fields = body.trim().split(/ *\t */);
    const values = fields.map(Number);
    if (!fields.every((field) => NUMBER.test(field)) || !values.every(Number.isFinite)) return undefined;
    if (label === "imu") return values.length === 3 ? { angles: values } : undefined;
    if (values.length === this.#wheelCount) return { speeds: values };
    if (values.length !== this.#wheelCount + IMU_FIELDS) return undefined;
    return { speeds: values.slice(0, this.#wheelCount), imu: values.slice(this.#wheelCount) };
  }
}
