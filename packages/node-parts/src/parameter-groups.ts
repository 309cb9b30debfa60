import type { Node } from "@bogie/core";

/** The distinct `NAME`s among the given parameters `prefix.NAME.key`, such as the inputs of twist_mux. */
export function givenGroups(node: Node, prefix: string): string[] {
  const groups = new Set<string>();
  for (const name of node.listGivenParameters()) {
    if (!name.startsWith(`${prefix}.`)) continue;
    const group = /^(.+)\.[^.]+$/.exec(name.slice(prefix.length + 1))?.[1];
    if (group !== undefined) groups.add(group);
  }
  return [...groups];
}
