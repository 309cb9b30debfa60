import type { LaunchDescription } from "../description.ts";
import { at, LaunchError } from "../errors.ts";
import { argumentsOf, type DeclaredArgument } from "./arguments.ts";
import { planFile } from "./files.ts";
import { planDescription } from "./from-description.ts";
import { hintFor } from "./hint.ts";
import { Planner, type PlanOptions } from "./planner.ts";
import { type Position, Scope } from "./scope.ts";
import type { Plan, Problem } from "./types.ts";

export { bogieCommand, installedPath } from "@bogie/process/installation";
export { LaunchError, NotFoundError } from "../errors.ts";
export { splitWords } from "../markup/words.ts";
export type { DeclaredArgument } from "./arguments.ts";
export type { PlanOptions } from "./planner.ts";
export { describePlan, planAsData } from "./print.ts";
export type * from "./types.ts";
export { processesOf } from "./types.ts";

/** A file to read, or a description that is part of Bogie and goes by that name. */
export interface LaunchSource {
  readonly path: string;
  readonly description?: LaunchDescription | undefined;
}

function begin(path: string, options: PlanOptions): { planner: Planner; position: Position } {
  const scope = new Scope();
  scope.variables = new Map(options.arguments);
  scope.setEnvironment({ ...process.env, ...options.env });
  return { planner: new Planner(options), position: { scope, files: [], place: path, undecided: [] } };
}

/** The arguments of a launch file, and of those that it includes as far as they can be found. Runs no command. */
export async function listArguments(
  { path, description }: LaunchSource,
  options: PlanOptions,
): Promise<DeclaredArgument[]> {
  if (description) return argumentsOf(description);
  const { planner, position } = begin(path, { ...options, dryRun: true });
  const { argumentsInFile } = await import("../markup/list-arguments.ts");
  const all = await at(path, () => argumentsInFile(planner, path, position));
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

/** Works out everything that a launch would do. Throws a `LaunchError` if a file is wrong. */
export async function planLaunch({ path, description }: LaunchSource, options: PlanOptions): Promise<Plan> {
  const { planner, position } = begin(path, options);
  await at(path, () =>
    description
      ? planDescription(planner, description, { ...position, files: [path] })
      : planFile(planner, path, position),
  );
  await planner.finish();

  // A file that could not be read may be the one that takes the argument.
  for (const name of planner.isComplete ? options.arguments.keys() : []) {
    if (planner.usedVariables.has(name)) continue;
    planner.report("warning", `nothing uses the argument ${name}.${hintFor(name, planner.usedVariables)}`);
  }
  return planner.plan;
}

export const describeProblem = ({ place, message }: Problem): string =>
  place ? `${place}: ${message}` : message;

/** Throws one error that names everything which keeps the plan from starting. */
export function requireStartable({ problems }: Plan): void {
  const lines = problems.filter(({ kind }) => kind !== "warning").map(describeProblem);
  if (lines.length > 0) throw new LaunchError(["nothing was started.", ...lines].join("\n  "));
}
