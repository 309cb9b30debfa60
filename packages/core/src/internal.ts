// For Bogie's own packages that extend a node. Not part of the public API.
import type { NodeBase } from "./base.ts";
import type { Node } from "./node.ts";
import { overridesFor } from "./parameters/overrides.ts";

export type { Handle } from "@bogie/transport";
export { DEFAULT_ROUTER } from "@bogie/transport";
export { suggestName } from "@bogie/util/nearest";
export { withoutAlternatives } from "./graph/matching.ts";
export { fromDescriptorMessage, fromValueMessage, toParameterMessage } from "./parameters/messages.ts";
export type { NamedValue } from "./parameters/store.ts";
export type { TextScalar, TextValue } from "./parameters/text-values.ts";
export { convertValue, elementType, inferType, type TypedValue } from "./parameters/values.ts";
export { qosSuiting } from "./qos.ts";
export { checkDuration, checkOptionNames } from "./util/options.ts";
export { pending } from "./util/pending.ts";
export { Scope } from "./util/scope.ts";
export type { NodeBase };

export function baseOf(node: Node): NodeBase {
  // biome-ignore lint/complexity/useLiteralKeys: the member is protected, to keep it out of the public API
  return node["base"];
}

/** The parameters that `-p` and files give this node, in their order, for nodes whose names are not fixed. */
export const givenNames = (node: Node): string[] => [
  ...overridesFor(baseOf(node).context.rosArguments.overrides, node.fullName).winners.keys(),
];

/** The `NAME`s of the given parameters `prefix.NAME.key`. */
export function givenGroups(node: Node, prefix: string): string[] {
  const below = givenNames(node).flatMap((name) =>
    name.startsWith(`${prefix}.`) ? name.slice(prefix.length + 1) : [],
  );
  return [...new Set(below.flatMap((name) => /^(.+)\.[^.]+$/.exec(name)?.[1] ?? []))];
}
