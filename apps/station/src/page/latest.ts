/** The newest value of a stream, and its age. Views read it on their own beat, however fast it changes. */
export class Latest<Value> {
  value: Value | undefined;
  #at = Number.NEGATIVE_INFINITY;

  readonly set = (value: Value): void => {
    this.value = value;
    this.#at = performance.now();
  };

  /** Infinite while there has been none. */
  get ageMs(): number {
    return performance.now() - this.#at;
  }
}
