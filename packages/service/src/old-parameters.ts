import type { Context, Node } from "@bogie/core";
import { toError, UsageError } from "./errors.ts";
import { addHealthCheck } from "./health.ts";

interface NumericSpec {
  readonly default: boolean | number | readonly number[];
  readonly min?: number;
  readonly max?: number;
  readonly description?: string;
}

/** For a service that moves something, where a misspelt limit must not be ignored. Call it after declaring. */
export function refuseUnknownParameters(ros: Context, onlyOf?: Node): void {
  const mistake = ros.findUnusedParameters(onlyOf).find(({ isMistake }) => isMistake);
  if (mistake) throw new UsageError(mistake.message);
}

/** Launch files drop the suffix, and a section under the other spelling was meant for the same node. */
const stem = (name: string): string => name.replace(/_node$/, "");

export interface CheckedParameters<P> {
  /** All defaults if there is a problem. */
  readonly parameters: P;
  /** Every unknown name and unsafe value, with its file and line. The service must stay up, and must not arm. */
  readonly problem: string | undefined;
}

export interface ParameterRules<P> {
  readonly specs: Readonly<Record<string, NumericSpec>>;
  /** Fills in the defaults of whatever is not given. Throws if a value is unsafe. */
  resolve(given: Record<string, unknown>): P;
  /** Names of nodes whose sections may share a parameter file with this one's. */
  readonly otherNodes?: readonly string[];
}

/** Declares a table of read-only numeric parameters, and checks all that was given. Declare any others first. */
export function checkParameters<P>(ros: Context, node: Node, rules: ParameterRules<P>): CheckedParameters<P> {
  const given: Record<string, unknown> = {};
  const problems: string[] = [];
  const refused: string[] = [];
  // Refused while it is declared, a value is reported with its file and line.
  const validator = node.addOnSetParametersCallback((changes) => {
    rules.resolve(Object.fromEntries(changes.map(({ name, value }) => [name, value])));
    return undefined;
  });
  for (const [name, { default: value, min = 0, max = 0, description }] of Object.entries(rules.specs)) {
    try {
      const descriptor = {
        description,
        readOnly: true,
        range: typeof value === "boolean" ? undefined : { from: min, to: max },
      };
      given[name] = node.declareParameter(name, value, descriptor).value;
    } catch (error) {
      problems.push(toError(error).message);
      refused.push(`no parameter '${name}'`);
    }
  }
  validator.close();
  for (const { isMistake, nodePattern, message } of ros.findUnusedParameters()) {
    const section = nodePattern.slice(nodePattern.lastIndexOf("/") + 1);
    const isAnothers = stem(section) !== stem(node.name) && rules.otherNodes?.includes(section);
    if (isMistake && !isAnothers && !refused.some((text) => message.includes(text))) problems.push(message);
  }
  if (problems.length === 0) return { parameters: rules.resolve(given), problem: undefined };
  const problem = problems.join("; ");
  node.onDestroy(addHealthCheck(() => problem));
  return { parameters: rules.resolve({}), problem };
}

/** A read-only text parameter that must be one of `choices`. The first is its default. */
export function declareChoice<Choice extends string>(
  node: Node,
  name: string,
  choices: readonly [Choice, ...Choice[]],
  description: string,
): Choice {
  const additionalConstraints = `one of ${choices.join(", ")}`;
  const initial: string = choices[0];
  const { value } = node.declareParameter(name, initial, {
    description,
    additionalConstraints,
    readOnly: true,
  });
  const choice = choices.find((candidate) => candidate === value.trim());
  if (choice !== undefined) return choice;
  throw new UsageError(`parameter ${name} must be ${additionalConstraints}, not ${JSON.stringify(value)}.`);
}
