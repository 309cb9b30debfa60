// Families of parameters whose names the user chooses, such as `topics.NAME.timeout`.
import type { Node } from "@bogie/core";
import { declareParameters, type ParameterTable, type ParameterValues } from "@bogie/service";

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

/** Declares each of the table's parameters with `prefix` before its name. The values keep the table's own names. */
export function declareGroup<const Table extends ParameterTable>(
  node: Node,
  prefix: string,
  table: Table,
): ParameterValues<Table>;
export function declareGroup(node: Node, prefix: string, table: ParameterTable): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [key, spec] of Object.entries(table)) {
    const name = prefix + key;
    values[key] = declareParameters(node, { [name]: spec })[name];
  }
  return values;
}
