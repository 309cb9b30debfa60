/** Ten minutes at 100 Hz. Beyond that, the oldest samples are overwritten. */
export const CAPACITY = 60_000;
/** No line is drawn across a longer gap between samples. */
const MAX_GAP_SECONDS = 3;

/** One field's samples, in a ring buffer. Times are in seconds, and must not decrease. */
export class Series {
  readonly name: string;
  readonly #times = new Float64Array(CAPACITY);
  readonly #values = new Float64Array(CAPACITY);
  #added = 0;

  constructor(name: string) {
    this.name = name;
  }

  add(time: number, value: number): void {
    this.#times[this.#added % CAPACITY] = time;
    this.#values[this.#added % CAPACITY] = value;
    this.#added++;
  }

  get last(): { readonly time: number; readonly value: number } | undefined {
    return this.#added > 0
      ? { time: this.#timeAt(this.#added - 1), value: this.#valueAt(this.#added - 1) }
      : undefined;
  }

  forEach(from: number, to: number, visit: (time: number, value: number) => void): void {
    // Binary search for the first sample at or after `from`.
    let low = Math.max(0, this.#added - CAPACITY);
    let high = this.#added;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#timeAt(middle) < from) low = middle + 1;
      else high = middle;
    }
    for (let index = low; index < this.#added && this.#timeAt(index) <= to; index++)
      visit(this.#timeAt(index), this.#valueAt(index));
  }

  /**
   * Downsamples for drawing. Splits the time into `columns` equal spans, and returns two points for each: its minimum
   * and its maximum, so that no spike is lost. The chart joins a line across `undefined`, and breaks it at `null`.
   */
  envelope(from: number, to: number, columns: number): (number | null | undefined)[] {
    const points = new Array<number | null | undefined>(2 * columns).fill(undefined);
    let previous = { time: from, index: -1 };
    this.forEach(from, to, (time, value) => {
      const column = Math.min(columns - 1, Math.floor(((time - from) / (to - from)) * columns));
      const index = 2 * column;
      const hasSkippedColumn = index > previous.index + 2;
      if (time - previous.time > MAX_GAP_SECONDS && hasSkippedColumn) points[index - 1] = null;
      previous = { time, index };
      if (!Number.isFinite(value)) {
        points[index + 1] ??= null;
        return;
      }
      if (points[index] === undefined) {
        points[index] = value;
        return;
      }
      const first = points[index] ?? value;
      const second = points[index + 1] ?? value;
      const minimum = Math.min(first, second, value);
      const maximum = Math.max(first, second, value);
      // End the column on the extreme that is nearer to its newest sample, so that the line continues from there.
      const endsLow = value - minimum < maximum - value;
      points[index] = endsLow ? maximum : minimum;
      points[index + 1] = endsLow ? minimum : maximum;
    });
    return points;
  }

  #timeAt(index: number): number {
    return this.#times[index % CAPACITY] ?? Number.NaN;
  }

  #valueAt(index: number): number {
    return this.#values[index % CAPACITY] ?? Number.NaN;
  }
}

/**
 * Returns CSV with a row for each time at which any series has a sample.
 * A series' name starts with a slash, so a spreadsheet cannot mistake a heading for a formula.
 */
export function toCsv(allSeries: readonly Series[], from: number, to: number): string {
  const rows = new Map<number, string[]>();
  for (const [column, series] of allSeries.entries()) {
    series.forEach(from, to, (time, value) => {
      const cells = rows.get(time) ?? allSeries.map(() => "");
      // A spreadsheet would read -Infinity as a formula.
      rows.set(time, cells.with(column, Number.isFinite(value) ? String(value) : "NaN"));
    });
  }
  const heading = ["time", ...allSeries.map(({ name }) => `"${name.replaceAll('"', '""')}"`)];
  const lines = [...rows].sort(([a], [b]) => a - b).map(([time, cells]) => [time.toFixed(6), ...cells]);
  return [heading, ...lines].map((cells) => `${cells.join()}\r\n`).join("");
}
