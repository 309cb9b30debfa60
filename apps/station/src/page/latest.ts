/** The newest value of a stream, and its age. Views poll it, so a fast stream causes no extra renders. */
export class Latest<Value> {
  value: Value | undefined;
  #receivedAt = Number.NEGATIVE_INFINITY;

  readonly set = (value: Value): void => {
    this.value = value;
    this.#receivedAt = performance.now();
  };

  /** Infinite until the first value arrives. */
  get ageMs(): number {
    return performance.now() - this.#receivedAt;
  }
}
