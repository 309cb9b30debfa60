import { messageOf } from "@bogie/util/errors";
import { InvalidArgumentError } from "../errors.ts";
import { checkNodeName, expandName, type NodeName, normaliseNamespace } from "../names.ts";

export type NameKind = "topic" | "service";

export interface RemapRule {
  /** Applies only to the node of this name. */
  readonly node: string | undefined;
  readonly target: "node" | "namespace" | NameKind | "any";
  readonly from: string;
  readonly to: string;
}

const SPECIAL_TARGETS = new Map<string, RemapRule["target"]>([
  ["__node", "node"],
  ["__name", "node"],
  ["__ns", "namespace"],
  ["rostopic://", "topic"],
  ["rosservice://", "service"],
]);

/** Reads `[node:][rostopic://|rosservice://]from:=to`. */
export function parseRemapRule(text: string): RemapRule {
  const match = /^(?:(\w+):(?!=|\/\/))?(rostopic:\/\/|rosservice:\/\/)?(.+?):=(.*)$/s.exec(text);
  try {
    if (!match) throw new Error("it must have the form from:=to");
    const [, node, scheme, from = "", to = ""] = match;
    const target = SPECIAL_TARGETS.get(scheme ?? from) ?? "any";
    if (target === "node") checkNodeName(to);
    else if (target === "namespace") {
      if (normaliseNamespace(to) !== to) throw new Error("the namespace must start with '/'");
    } else {
      // Expanding a name for a placeholder node throws if the name is invalid.
      for (const name of [from, to]) expandName(name, { name: "n", namespace: "/" });
    }
    return { node, target, from, to };
  } catch (error) {
    throw new InvalidArgumentError(`cannot use the remapping '${text}': ${messageOf(error)}`);
  }
}

const appliesTo = (rule: RemapRule, nodeName: string): boolean =>
  rule.node === undefined || rule.node === nodeName;

/** Remaps a node's name and then its namespace. Rules for the namespace and for topics match the new name. */
export function remapNode(rules: readonly RemapRule[], given: NodeName): NodeName {
  const name = rules.find((rule) => rule.target === "node" && appliesTo(rule, given.name))?.to ?? given.name;
  const namespace = rules.find((rule) => rule.target === "namespace" && appliesTo(rule, name))?.to;
  return { name, namespace: namespace ?? given.namespace };
}

/** The first matching rule wins, and its result is not remapped again. */
export function resolveName(
  rules: readonly RemapRule[],
  node: NodeName,
  kind: NameKind,
  name: string,
): string {
  const full = expandName(name, node);
  const rule = rules.find(
    (rule) =>
      (rule.target === kind || rule.target === "any") &&
      appliesTo(rule, node.name) &&
      expandName(rule.from, node) === full,
  );
  return rule ? expandName(rule.to, node) : full;
}
