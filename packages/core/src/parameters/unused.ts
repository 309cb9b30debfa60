// Finds parameter overrides that had no effect, and judges whether each is a mistake or is meant for another
// process. A "section" is the overrides under one node key of a file.
import { nearestName } from "@bogie/util/nearest";
import { matchesNode, type ParameterOverride, placeOf } from "./overrides.ts";

/** A key in a parameter file, or a `-p`, that had no effect. */
export interface UnusedParameter {
  /** Gives the file, the line and the nearest name. */
  readonly message: string;
  /** False when it may well be meant for another process that reads the same file. */
  readonly isMistake: boolean;
  /** The fully qualified node key under which it was given. */
  readonly nodePattern: string;
  /** The parameter's name. Unset if a whole section of a file matches no node. */
  readonly name?: string;
}

export interface DeclaringNode {
  readonly fullName: string;
  readonly parameterNames: readonly string[];
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf("/") + 1);

/**
 * Whether a node key looks like a misspelling of this node's name. A key that differs only in its namespace or in a
 * number is taken to be another instance of the node.
 */
function isMisspelling(pattern: string, fullName: string): boolean {
  const withoutNumbers = (text: string): string => lastPart(text).replace(/_?\d+/g, "");
  const written = withoutNumbers(pattern);
  const name = withoutNumbers(fullName);
  return written !== name && nearestName(written, [name])?.isClose === true;
}

function groupBy<Key>(
  overrides: readonly ParameterOverride[],
  keyOf: (override: ParameterOverride) => Key,
): Map<Key, ParameterOverride[]> {
  const groups = new Map<Key, ParameterOverride[]>();
  for (const override of overrides) {
    const group = groups.get(keyOf(override)) ?? [];
    groups.set(keyOf(override), group);
    group.push(override);
  }
  return groups;
}

/** The overrides in a section that none of its matching nodes has declared. */
function unusedNames(
  section: readonly ParameterOverride[],
  nodes: readonly DeclaringNode[],
): UnusedParameter[] {
  const declared = new Set(nodes.flatMap(({ parameterNames }) => parameterNames));
  const owners = nodes.map(({ fullName }) => fullName).join(" or ");
  return section
    .filter(({ name }) => !declared.has(name))
    .map((override) => {
      const { name, nodePattern, source } = override;
      const nearest = nearestName(name, declared);
      const isShared = source !== undefined && lastPart(nodePattern).includes("*");
      return {
        message: `${placeOf(override)}: ${owners} has no parameter '${name}'.${nearest ? ` The nearest is '${nearest.name}'.` : ""}`,
        isMistake: !isShared || nearest?.isClose === true,
        nodePattern,
        name,
      };
    });
}

/**
 * Reports a section that matches no node. It is a mistake if its key is close to a candidate's name, or if it holds
 * only that candidate's parameters.
 */
function unusedSection(
  section: readonly ParameterOverride[],
  candidates: readonly DeclaringNode[],
): UnusedParameter[] {
  const [first] = section;
  if (!first) return [];
  const { nodePattern, source } = first;
  const nearest = nearestName(
    lastPart(nodePattern),
    candidates.map(({ fullName }) => lastPart(fullName)),
  );
  const intended = candidates.find(({ fullName }) => lastPart(fullName) === nearest?.name);
  if (!nearest || !intended) return [];
  const names = section.map(({ name }) => name).filter((name) => name !== "use_sim_time");
  const holdsItsParameters =
    names.length > 0 && names.every((name) => intended.parameterNames.includes(name));
  const place = source ? `${source.file}:${source.nodeLine}` : placeOf(first);
  const message = `${place}: '${nodePattern}' matches no node of this process. The nearest is '${intended.fullName}'.`;
  return [{ message, isMistake: nearest.isClose || holdsItsParameters, nodePattern }];
}

/**
 * One file often configures several processes. So an unmatched section is reported only if it looks like a mistake,
 * or if no section of the file matches any node here.
 */
function unusedInFile(
  overrides: readonly ParameterOverride[],
  nodes: readonly DeclaringNode[],
): UnusedParameter[] {
  const sections = [...groupBy(overrides, ({ nodePattern }) => nodePattern)].map(([pattern, section]) => ({
    pattern,
    section,
    matching: nodes.filter(({ fullName }) => matchesNode(pattern, fullName)),
  }));
  const used = sections.filter(({ matching }) => matching.length > 0);
  const unmatched = sections.filter(({ matching }) => matching.length === 0);
  const explicitlyNamed = used
    .filter(({ pattern }) => !lastPart(pattern).includes("*"))
    .flatMap(({ matching }) => matching);
  const unmatchedReports = unmatched.flatMap(({ pattern, section }) =>
    unusedSection(
      section,
      nodes.filter((node) => !explicitlyNamed.includes(node) || isMisspelling(pattern, node.fullName)),
    ),
  );
  const mistakes = unmatchedReports.filter(({ isMistake }) => isMistake);
  return [
    ...used.flatMap(({ section, matching }) => unusedNames(section, matching)),
    ...(mistakes.length > 0 || used.length > 0 ? mistakes : unmatchedReports),
  ];
}

export function findUnusedParameters(
  overrides: readonly ParameterOverride[],
  nodes: readonly DeclaringNode[],
): UnusedParameter[] {
  return [...groupBy(overrides, ({ source }) => source?.file).values()].flatMap((file) =>
    unusedInFile(file, nodes),
  );
}
