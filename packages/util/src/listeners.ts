/**
 * A set of callbacks that can change while an event is being emitted. A listener added meanwhile first gets the
 * next event, and one removed meanwhile is not called again.
 */
export class Listeners<Event> {
  /** Each function is wrapped, so that it can be added twice and removed separately. */
  readonly #entries = new Set<{ readonly listener: (event: Event) => void }>();

  get size(): number {
    return this.#entries.size;
  }

  /** Closing the result removes the listener. */
  add(listener: (event: Event) => void): { close(): void } {
    const entry = { listener };
    this.#entries.add(entry);
    return {
      close: () => {
        this.#entries.delete(entry);
      },
    };
  }

  emit(event: Event): void {
    for (const entry of [...this.#entries]) {
      if (this.#entries.has(entry)) entry.listener(event);
    }
  }
}
