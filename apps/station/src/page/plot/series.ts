/** Ten minutes at 100 Hz. The oldest samples give way. */
export const CAPACITY = 60_000;
/** No line is drawn across a longer silence, in seconds. */
const GAP = 3;

/** One field's samples, in memory that is taken once. Times are seconds, and never go back. */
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
    this.#values[this.#added++ % CAPACITY] = value;
  }

  get last(): { readonly time: number; readonly value: number } | undefined {
    return this.#added > 0
      ? { time: this.#timeAt(this.#added - 1), value: this.#valueAt(this.#added - 1) }
      : undefined;
  }

  forEach(from: number, to: number, take: (time: number, value: number) => void): void {
    let [low, high] = [Math.max(0, this.#added - CAPACITY), this.#added];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#timeAt(middle) < from) low = middle + 1;
      else high = middle;
    }
    for (; low < this.#added && this.#timeAt(low) <= to; low++) take(this.#timeAt(low), this.#valueAt(low));
  }

  /**
   * Two values for each of `columns` equal spans: its least and its greatest, so that no spike is lost. A line
   * passes over `undefined`, and breaks at `null`.
   */
  envelope(from: number, to: number, columns: number): (number | null | undefined)[] {
    const points = new Array<number | null | undefined>(2 * columns).fill(undefined);
    let before = { time: from, at: -1 };
    this.forEach(from, to, (time, value) => {
      const at = 2 * Math.min(columns - 1, Math.floor(((time - from) / (to - from)) * columns));
      if (time - before.time > GAP && at > before.at + 2) points[at - 1] = null;
      before = { time, at };
      if (!Number.isFinite(value)) points[at + 1] ??= null;
      else if (points[at] === undefined) points[at] = value;
      else {
        const known = [points[at] ?? value, points[at + 1] ?? value, value];
        const [least, greatest] = [Math.min(...known), Math.max(...known)];
        [points[at], points[at + 1]] =
          value - least < greatest - value ? [greatest, least] : [least, greatest];
      }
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

/** A row for each moment with a sample. A name starts with a slash, so no spreadsheet takes it for a formula. */
export function toCsv(all: readonly Series[], from: number, to: number): string {
  const rows = new Map<number, string[]>();
  for (const [column, series] of all.entries()) {
    series.forEach(from, to, (time, value) => {
      const cells = rows.get(time) ?? all.map(() => "");
      // A spreadsheet would read -Infinity as a formula.
      rows.set(time, cells.with(column, Number.isFinite(value) ? String(value) : "NaN"));
    });
  }
  const heading = ["time", ...all.map(({ name }) => `"${name.replaceAll('"', '""')}"`)];
  const lines = [...rows].sort(([a], [b]) => a - b).map(([time, cells]) => [time.toFixed(6), ...cells]);
  return [heading, ...lines].map((cells) => `${cells.join()}\r\n`).join("");
}
