// Declares a table of read-only parameters on a node.
import type { Context, Node, UnusedParameter } from "@bogie/core";
import {
  findViolation,
  normalizeValue,
  type ParameterSpec,
  type ParameterTable,
  type ParameterValues,
  rangeOfSpec,
  typeOfSpec,
} from "@bogie/core/parameter-specs";
import { messageOf } from "@bogie/util/errors";
import { UsageError } from "./errors.ts";

function declareOne(node: Node, name: string, spec: ParameterSpec): unknown {
  const hasTextChoices = spec.choices !== undefined && typeOfSpec(spec) === "string";
  const { value } = node.declareParameter(name, spec.default, {
    type: typeOfSpec(spec),
    description: spec.description,
    additionalConstraints: hasTextChoices ? `one of ${spec.choices?.join(", ")}` : undefined,
    readOnly: true,
    range: rangeOfSpec(spec),
  });
  return value;
}

/** Declares the table's parameters and gives their values. It throws at the first wrong one. */
export function declareParameters<const Table extends ParameterTable>(
  node: Node,
  table: Table,
): ParameterValues<Table>;
export function declareParameters(node: Node, table: ParameterTable): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(table)) {
    const value = declareOne(node, name, spec);
    const violation = findViolation(value, spec);
    if (violation) throw new UsageError(`parameter ${name} ${violation}.`);
    values[name] = normalizeValue(value, spec);
  }
  return values;
}

export interface CheckedParameters<Values> {
  /** A parameter whose value was refused has its default. */
  readonly values: Values;
  /** What was wrong with each refused parameter, by its name, with the file and the line. */
  readonly refused: ReadonlyMap<string, string>;
}

/** As `declareParameters`, but it goes on after a wrong value. Every parameter of the table needs a default. */
export function tryDeclareParameters<const Table extends ParameterTable>(
  node: Node,
  table: Table,
): CheckedParameters<ParameterValues<Table>>;
export function tryDeclareParameters(node: Node, table: ParameterTable): CheckedParameters<unknown> {
  const values: Record<string, unknown> = {};
  const refused = new Map<string, string>();
  for (const [name, spec] of Object.entries(table)) {
    // Refused by a validator while it is declared, a value is reported with its file and line.
    const validator = node.addOnSetParametersCallback(([change]) => {
      const violation = findViolation(change?.value, spec);
      if (violation) throw new RangeError(`parameter ${name} ${violation}`);
      return undefined;
    });
    try {
      values[name] = normalizeValue(declareOne(node, name, spec), spec);
    } catch (error) {
      if (spec.default === undefined) throw error;
      values[name] = spec.default;
      refused.set(name, messageOf(error));
    } finally {
      validator.close();
    }
  }
  return { values, refused };
}

/** A `DiagnosticUpdater` declares this itself, and a node usually makes that in `start`, after the check for unknown names. */
const DECLARED_LATER = ["diagnostic_updater.period"];

/** Launch files drop the suffix, so a section under the other spelling was meant for the same node. */
const withoutSuffix = (name: string): string => name.replace(/_node$/, "");

/**
 * Everything that is wrong with a node's given parameters: the values that were refused, and then the names that no
 * node has declared and that look like mistakes. `otherNodes` share its parameter file, so their sections are fine.
 */
export function listParameterProblems(
  ros: Context,
  node: Node,
  refused: ReadonlyMap<string, string>,
  otherNodes: readonly string[] = [],
): string[] {
  const isForAnotherNode = ({ nodePattern }: UnusedParameter): boolean => {
    const section = nodePattern.slice(nodePattern.lastIndexOf("/") + 1);
    return withoutSuffix(section) !== withoutSuffix(node.name) && otherNodes.includes(section);
  };
  // A refused parameter stays undeclared, and would otherwise be listed a second time.
  const knownNames = [...refused.keys(), ...DECLARED_LATER];
  const isKnown = ({ name }: UnusedParameter): boolean => name !== undefined && knownNames.includes(name);
  const misspelt = ros
    .findUnusedParameters()
    .filter((unused) => unused.isMistake && !isForAnotherNode(unused) && !isKnown(unused));
  return [...refused.values(), ...misspelt.map(({ message }) => message)];
}
