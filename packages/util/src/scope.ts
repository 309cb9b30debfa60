interface Handle {
  close(): void;
}

/** Owns resources, and closes them in reverse order when it is closed. A scope closes with its parent. */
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

  /** Closes `handle` with this scope, or at once if the scope is already closed. */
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
