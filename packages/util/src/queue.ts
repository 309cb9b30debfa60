/** With fewer consumed slots than this, compacting the array is not worth a copy. */
const MIN_SLOTS_TO_COMPACT = 64;

/**
 * A FIFO queue whose `shift` takes constant time on average, unlike a long array's. It has no size limit, so its
 * owner must enforce one.
 */
export class Queue<Item> {
  #items: (Item | undefined)[] = [];
  #head = 0;

  get length(): number {
    return this.#items.length - this.#head;
  }

  get oldest(): Item | undefined {
    return this.#items[this.#head];
  }

  get newest(): Item | undefined {
    return this.#items[this.#items.length - 1];
  }

  push(item: Item): void {
    this.#items.push(item);
  }

  shift(): Item | undefined {
    const item = this.oldest;
    if (item === undefined) return undefined;
    this.#items[this.#head] = undefined;
    this.#head++;
    const isEmpty = this.#head === this.#items.length;
    const isMostlyConsumed = this.#head >= MIN_SLOTS_TO_COMPACT && this.#head * 2 >= this.#items.length;
    if (isEmpty || isMostlyConsumed) {
      this.#items = this.#items.slice(this.#head);
      this.#head = 0;
    }
    return item;
  }

  toArray(): Item[] {
    return this.#items.filter((item) => item !== undefined);
  }
}
