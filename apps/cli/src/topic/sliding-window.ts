export interface Statistics {
  readonly count: number;
  readonly sum: number;
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** The population standard deviation. */
  readonly deviation: number;
}

/** The last `size` numbers. */
export class SlidingWindow {
  readonly #size: number;
  readonly #values: number[] = [];
  #added = 0;

  constructor(size: number) {
    this.#size = size;
  }

  get count(): number {
    return this.#values.length;
  }

  add(value: number): void {
    this.#values[this.#added % this.#size] = value;
    this.#added++;
  }

  clear(): void {
    this.#values.length = 0;
    this.#added = 0;
  }

  statistics(): Statistics {
    const { count } = this;
    let sum = 0;
    let min = Number.POSITIVE_INFINITY;
    let max = Number.NEGATIVE_INFINITY;
    for (const value of this.#values) {
      sum += value;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    const mean = sum / count;
    let squares = 0;
    for (const value of this.#values) squares += (value - mean) ** 2;
    return { count, sum, mean, min, max, deviation: Math.sqrt(squares / count) };
  }
}
