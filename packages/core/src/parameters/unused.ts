import { nearestName } from "../util/nearest.ts";
import { matchesNode, type ParameterOverride, placeOf } from "./overrides.ts";

/** A key in a parameter file, or a `-p`, that had no effect. */
export interface UnusedParameter {
  /** Gives the file, the line and the nearest name. */
  readonly message: string;
  /** False when it may well be meant for another process that reads the same file. */
  readonly isMistake: boolean;
}

export interface DeclaringNode {
  readonly fullName: string;
  readonly parameterNames: readonly string[];
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf("/") + 1);

function unusedName(
  override: ParameterOverride,
  nodes: readonly DeclaringNode[],
): UnusedParameter | undefined {
  const declared = nodes.flatMap(({ parameterNames }) => parameterNames);
  if (declared.includes(override.name)) return undefined;
  const nearest = nearestName(override.name, declared);
  const isShared = override.source !== undefined && lastPart(override.nodePattern).includes("*");
  const owners = nodes.map(({ fullName }) => fullName).join(" or ");
  return {
    message: `${placeOf(override)}: ${owners} has no parameter '${override.name}'.${nearest ? ` The nearest is '${nearest.name}'.` : ""}`,
    isMistake: !isShared || nearest?.isClose === true,
  };
}

/** One file often configures several processes, so a node key is reported only when it seems to be meant for this one. */
function unusedNodeKey(
  override: ParameterOverride,
  siblings: readonly ParameterOverride[],
  nodes: readonly DeclaringNode[],
): UnusedParameter | undefined {
  const patterns = [...new Set(siblings.map(({ nodePattern }) => nodePattern))];
  const names = nodes.map(({ fullName }) => fullName);
  const unnamed = names.filter(
    (name) => !patterns.some((pattern) => lastPart(pattern) === lastPart(name) && matchesNode(pattern, name)),
  );
  const nearest = nearestName(lastPart(override.nodePattern), unnamed.map(lastPart));
  const intended = unnamed.find((name) => lastPart(name) === nearest?.name);
  if (!nearest || !intended) return undefined;
  const nothingApplies = !patterns.some((pattern) => names.some((name) => matchesNode(pattern, name)));
  const ownNames = nodes.find(({ fullName }) => fullName === intended)?.parameterNames ?? [];
  const keys = siblings.filter(
    ({ nodePattern, name }) => nodePattern === override.nodePattern && name !== "use_sim_time",
  );
  const holdsOurParameters = keys.length > 0 && keys.every(({ name }) => ownNames.includes(name));
  const isMistake = nearest.isClose || holdsOurParameters || (nothingApplies && patterns.length === 1);
  if (!isMistake && !nothingApplies) return undefined;
  const place = override.source ? `${override.source.file}:${override.source.nodeLine}` : placeOf(override);
  return {
    message: `${place}: '${override.nodePattern}' matches no node of this process. The nearest is '${intended}'.`,
    isMistake,
  };
}

export function findUnusedParameters(
  overrides: readonly ParameterOverride[],
  nodes: readonly DeclaringNode[],
): UnusedParameter[] {
  const unused: (UnusedParameter | undefined)[] = [];
  const seenKeys = new Set<string>();
  for (const override of overrides) {
    const matching = nodes.filter(({ fullName }) => matchesNode(override.nodePattern, fullName));
    const key = `${override.source?.file} ${override.nodePattern}`;
    if (matching.length > 0) unused.push(unusedName(override, matching));
    else if (!seenKeys.has(key)) {
      unused.push(
        unusedNodeKey(
          override,
          overrides.filter(({ source }) => source?.file === override.source?.file),
          nodes,
        ),
      );
    }
    seenKeys.add(key);
  }
  return unused.filter((entry) => entry !== undefined);
}
