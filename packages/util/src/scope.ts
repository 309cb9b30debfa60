interface Handle {
  close(): void;
}

/** Owns what an entity has opened, and closes it in reverse order. */
export class Scope implements Handle {
  readonly #handles = new Set<Handle>();
  readonly #parent: Scope | undefined;
  #closed = false;

  constructor(parent?: Scope) {
    this.#parent = parent;
    parent?.own(this);
  }

  get closed(): boolean {
    return this.#closed;
  }

  own<Owned extends Handle>(handle: Owned): Owned {
    if (this.#closed) handle.close();
    else this.#handles.add(handle);
    return handle;
  }

  onClose(close: () => void): void {
    this.own({ close });
  }

  /** Forgets a handle without closing it. */
  disown(handle: Handle): void {
    this.#handles.delete(handle);
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#parent?.disown(this);
    for (const handle of [...this.#handles].reverse()) handle.close();
    this.#handles.clear();
  }
}
