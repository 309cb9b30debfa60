import type { TextValue } from "./text-values.ts";

/** A value from `-p` or from a parameter file. */
export interface ParameterOverride {
  /** A fully qualified node name, in which `/*` stands for one part and `/**` for any number. */
  readonly nodePattern: string;
  readonly name: string;
  readonly value: TextValue;
  /** Absent for `-p`. */
  readonly source?: { readonly file: string; readonly line: number; readonly nodeLine: number };
}

/** Such as `rover.yaml:12`, for messages. */
export function placeOf({ source, name }: ParameterOverride): string {
  return source ? `${source.file}:${source.line}` : `-p ${name}`;
}

export function matchesNode(pattern: string, fullName: string): boolean {
  const parts = fullName.split("/").slice(1);
  // Each number of leading name parts that the pattern so far can match. `**` makes several possible.
  let consumed = new Set([0]);
  for (const token of pattern.split("/").slice(1)) {
    const next = new Set<number>();
    for (const count of consumed) {
      if (token === "**") for (let end = count; end <= parts.length; end++) next.add(end);
      else if (count < parts.length && (token === "*" || token === parts[count])) next.add(count + 1);
    }
    consumed = next;
  }
  return consumed.has(parts.length);
}

export interface NodeOverrides {
  /** The override that applies, by parameter name. */
  readonly winners: Map<string, ParameterOverride>;
  /** Overrides that lose although they were given after the winner. That is surprising, so each gets a warning. */
  readonly outranked: ParameterOverride[];
}

/**
 * Picks one node's overrides by ROS's rule. Node patterns rank by their first appearance, however specific they
 * are, and a later pattern wins. Within one pattern, the last value wins.
 */
export function overridesFor(all: readonly ParameterOverride[], fullName: string): NodeOverrides {
  const patterns = [...new Set(all.map(({ nodePattern }) => nodePattern))].filter((pattern) =>
    matchesNode(pattern, fullName),
  );
  const ranks = new Map(patterns.map((pattern, rank) => [pattern, rank]));
  const winners = new Map<string, ParameterOverride>();
  const outranked = new Map<string, ParameterOverride>();
  for (const override of all) {
    const rank = ranks.get(override.nodePattern);
    if (rank === undefined) continue;
    const earlier = winners.get(override.name);
    if (earlier && (ranks.get(earlier.nodePattern) ?? 0) > rank) outranked.set(override.name, override);
    else {
      winners.set(override.name, override);
      outranked.delete(override.name);
    }
  }
  return { winners, outranked: [...outranked.values()] };
}
