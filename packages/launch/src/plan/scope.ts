import { normaliseNamespace } from "@bogie/core/names";
import type { Environment } from "../description.ts";
import type { ParameterSource, Remap, Step } from "./types.ts";
import { isUnknown } from "./unknown.ts";

/** What earlier actions have set for later ones. A group works on a copy. */
export class Scope {
  variables: Map<string, string> = new Map();
  env: Map<string, string> = new Map();
  namespace: string | undefined;
  remaps: readonly Remap[] = [];
  parameters: readonly ParameterSource[] = [];

  copy(): Scope {
    return Object.assign(new Scope(), this, { variables: new Map(this.variables), env: new Map(this.env) });
  }

  setEnvironment(changes: Environment): void {
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) this.env.delete(name);
      else this.env.set(name, value);
    }
  }

  /** ROS counts namespaces, remaps and parameters among the variables. */
  resetVariables(kept: Iterable<readonly [string, string]>): void {
    Object.assign(this, new Scope(), { variables: new Map(kept), env: this.env });
  }

  /** The namespace of a node or a group that gives `own`. Undefined leaves a node's own choice alone. */
  namespaceFor(own: string | undefined): string | undefined {
    if (own === undefined) return this.namespace;
    const joined = own.startsWith("/") ? own : `${this.namespace?.replace(/\/$/, "") ?? ""}/${own}`;
    return isUnknown(joined) ? joined : normaliseNamespace(joined.replace(/(?<=.)\/$/, ""));
  }
}

/** Where in the launch an action stands. */
export interface Position {
  readonly scope: Scope;
  /** The file, last, after those that included it. */
  readonly files: readonly string[];
  /** For messages: the file and, where known, the line. */
  readonly place: string;
  /** Set within a timer: the steps to add to, and when they start. */
  readonly timer?: { readonly steps: Step[]; readonly atMs: number } | undefined;
  readonly undecided: readonly string[];
}
