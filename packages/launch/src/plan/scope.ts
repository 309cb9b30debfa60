import { normaliseNamespace } from "@bogie/core/names";
import type { Environment } from "../description.ts";
import { hasPlaceholder } from "./placeholder.ts";
import type { ParameterSource, Remap, Step } from "./types.ts";

/** What earlier actions have set for later ones. A group works on a copy. */
export class Scope {
  variables: Map<string, string> = new Map();
  env: Map<string, string> = new Map();
  namespace: string | undefined;
  remaps: readonly Remap[] = [];
  parameters: readonly ParameterSource[] = [];

  copy(): Scope {
    const copy = new Scope();
    copy.variables = new Map(this.variables);
    copy.env = new Map(this.env);
    copy.namespace = this.namespace;
    copy.remaps = this.remaps;
    copy.parameters = this.parameters;
    return copy;
  }

  setEnvironment(changes: Environment): void {
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) this.env.delete(name);
      else this.env.set(name, value);
    }
  }

  /** Clears all but the environment and `kept`. In ROS the namespace, remaps and parameters are variables too. */
  resetVariables(kept: Iterable<readonly [string, string]>): void {
    this.variables = new Map(kept);
    this.namespace = undefined;
    this.remaps = [];
    this.parameters = [];
  }

  /** The full namespace of a node or group whose own is `own`. Undefined means that the launch sets none. */
  namespaceFor(own: string | undefined): string | undefined {
    if (own === undefined) return this.namespace;
    const parent = this.namespace?.replace(/\/$/, "") ?? "";
    const joined = own.startsWith("/") ? own : `${parent}/${own}`;
    if (hasPlaceholder(joined)) return joined;
    // A trailing slash is dropped, unless it is the root namespace.
    return normaliseNamespace(joined.replace(/(?<=.)\/$/, ""));
  }
}

/** An action's context in the launch: the variables that it sees, its file and line, and what encloses it. */
export interface Position {
  readonly scope: Scope;
  /** The chain of includes. The current file is last. */
  readonly files: readonly string[];
  /** For messages: the file and, where known, the line. */
  readonly place: string;
  /** Set within a timer: the steps to add to, and when they start. */
  readonly timer?: { readonly steps: Step[]; readonly atMs: number } | undefined;
  /** The enclosing conditions that could not be evaluated, because they hold a placeholder. */
  readonly undecided: readonly string[];
}
