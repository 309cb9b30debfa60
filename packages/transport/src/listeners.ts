import type { Handle } from "./port.ts";

/** A set of callbacks. One added during an emission waits for the next; one closed is not called again. */
export class Listeners<Event> {
  readonly #entries = new Set<{ readonly listener: (event: Event) => void }>();

  get size(): number {
    return this.#entries.size;
  }

  add(listener: (event: Event) => void): Handle {
    const entry = { listener };
    this.#entries.add(entry);
    return { close: () => void this.#entries.delete(entry) };
  }

  emit(event: Event): void {
    for (const entry of [...this.#entries]) if (this.#entries.has(entry)) entry.listener(event);
  }
}
