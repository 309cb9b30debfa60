// The serial lines of the course's wheel board: numbers between tabs, inside angle brackets.

const MAX_LINE_LENGTH = 256;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** What follows the speeds on the longest line: a quaternion, a gyroscope and an accelerometer. */
const IMU_FIELDS = 10;

export interface BoardLine {
  /** Rad/s, in the board's order. */
  readonly speeds?: readonly number[];
  /** Roll, pitch and yaw, in the board's unit. */
  readonly angles?: readonly number[];
  /** Quaternion x y z w, rad/s x y z, m/s² x y z. */
  readonly imu?: readonly number[];
}

export const formatLine = (values: readonly number[], label = ""): string =>
  `<${label}${values.map((value) => value.toFixed(2).replace(/^-(?=0\.00$)/, "")).join("\t")}>`;

/** Reads lines from a stream that may be split anywhere, and may hold anything else between them. */
export class LineReader {
  /** Lines that began, and could not be read. */
  badLines = 0;
  readonly #wheels: number;
  #line: string | undefined;

  constructor(wheels: number) {
    this.#wheels = wheels;
  }

  reset(): void {
    this.#line = undefined;
  }

  push(text: string): BoardLine[] {
    const lines: BoardLine[] = [];
    for (const character of text) {
      const begun = this.#line;
      const line = begun !== undefined && character === ">" ? this.#parse(begun) : undefined;
      const ends = "<>\r\n".includes(character) || (begun?.length ?? 0) >= MAX_LINE_LENGTH;
      if (line) lines.push(line);
      else if (ends && begun !== undefined) this.badLines++;
      if (ends) this.#line = character === "<" ? "" : undefined;
      else if (begun !== undefined) this.#line = begun + character;
    }
    return lines;
  }

  #parse(line: string): BoardLine | undefined {
    const [, label, body = ""] = /^ *(?:(state|imu) *:)?(.*)$/s.exec(line) ?? [];
    const fields = body.trim().split(/ *\t */);
    const values = fields.map(Number);
    if (!fields.every((field) => NUMBER.test(field)) || !values.every(Number.isFinite)) return undefined;
    if (label === "imu") return values.length === 3 ? { angles: values } : undefined;
    if (values.length === this.#wheels) return { speeds: values };
    if (values.length !== this.#wheels + IMU_FIELDS) return undefined;
    return { speeds: values.slice(0, this.#wheels), imu: values.slice(this.#wheels) };
  }
}
