import type { Value } from "@bogie/expressions";
import { suggestName } from "@bogie/util/nearest";
import type { Element } from "./elements.ts";

export interface Macro {
  readonly definition: Element;
  readonly parameters: readonly string[];
}

/** What `insert_block` puts in its place. A macro's blocks were expanded where it was called. */
export interface Block {
  readonly children: Element["children"];
  readonly isExpanded: boolean;
}

/** The names that xacro knows at one place. A macro sees those of its caller. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly macros: Map<string, Macro> = new Map();
  readonly blocks: Map<string, Block> = new Map();
  readonly #properties = new Map<string, () => Value>();

  constructor(parent?: Scope) {
    this.parent = parent;
  }

  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  set(name: string, value: Value): void {
    this.#properties.set(name, () => value);
  }

  /** It is worked out when it is first used, so it may name properties that come later. */
  setLazily(name: string, evaluate: () => Value): void {
    let isBusy = false;
    this.#properties.set(name, () => {
      if (isBusy) throw new Error(`the property ${name} is defined by itself`);
      isBusy = true;
      const value = evaluate();
      this.set(name, value);
      return value;
    });
  }

  has(name: string): boolean {
    return this.#properties.has(name) || (this.parent?.has(name) ?? false);
  }

  get(name: string): Value | undefined {
    const own = this.#properties.get(name);
    return own ? own() : this.parent?.get(name);
  }

  find<Thing>(what: string, name: string, table: (scope: Scope) => ReadonlyMap<string, Thing>): Thing {
    const tables = this.chain.map(table);
    const found = tables.find((each) => each.has(name))?.get(name);
    if (found) return found;
    const known = tables.flatMap((each) => [...each.keys()]);
    throw new Error(`there is no ${what} ${name}.${suggestName(name, known)}`);
  }
}
