import type { Value } from "@bogie/expressions";
import { suggestName } from "@bogie/util/nearest";
import type { Element } from "./elements.ts";

export interface Macro {
  readonly definition: Element;
  readonly parameters: readonly string[];
}

/** The XML that `insert_block` inserts. */
export interface Block {
  readonly children: Element["children"];
  /** A macro's block was expanded where the macro was called. A property's block is expanded where it is inserted. */
  readonly isExpanded: boolean;
}

/** The properties, blocks and macros that are defined at one level. A macro's parent scope is that of its caller. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly macros: Map<string, Macro> = new Map();
  readonly blocks: Map<string, Block> = new Map();
  readonly #properties = new Map<string, () => Value>();

  constructor(parent?: Scope) {
    this.parent = parent;
  }

  /** This scope and its ancestors, ending with the global scope. */
  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  set(name: string, value: Value): void {
    this.#properties.set(name, () => value);
  }

  /** The property is evaluated when it is first used, so it may refer to properties that are defined later. */
  setLazily(name: string, evaluate: () => Value): void {
    let isEvaluating = false;
    this.#properties.set(name, () => {
      if (isEvaluating) throw new Error(`the property ${name} is defined by itself`);
      isEvaluating = true;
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

  /** Looks for a macro or a block along the chain, and throws if there is none. `kind` names it in the error. */
  find<Entry>(kind: string, name: string, table: (scope: Scope) => ReadonlyMap<string, Entry>): Entry {
    const tables = this.chain.map(table);
    const found = tables.find((each) => each.has(name))?.get(name);
    if (found) return found;
    const known = tables.flatMap((each) => [...each.keys()]);
    throw new Error(`there is no ${kind} ${name}.${suggestName(name, known)}`);
  }
}
