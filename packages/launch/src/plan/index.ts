// Planning: working out, before anything starts, every process that a launch file would run.
import type { LaunchDescription } from "../description.ts";
import { LaunchError, withPlace } from "../errors.ts";
import { argumentsOf, type DeclaredArgument } from "./arguments.ts";
import { didYouMean } from "./did-you-mean.ts";
import { planDescription } from "./from-description.ts";
import { planFile } from "./plan-file.ts";
import { Planner, type PlanOptions } from "./planner.ts";
import { describeProblem } from "./print.ts";
import { type Position, Scope } from "./scope.ts";
import type { Plan } from "./types.ts";

export { LaunchError, NotFoundError } from "../errors.ts";
export { splitWords } from "../markup/words.ts";
export type { DeclaredArgument } from "./arguments.ts";
export type { PlanOptions } from "./planner.ts";
export { describePlan, describeProblem, planAsData } from "./print.ts";
export type * from "./types.ts";
export { processesOf } from "./types.ts";

/** A launch file to read from `path`. For one of Bogie's own, `description` is given and `path` is only its name. */
export interface LaunchSource {
  readonly path: string;
  readonly description?: LaunchDescription | undefined;
}

function startPlanning(path: string, options: PlanOptions): { planner: Planner; position: Position } {
  const scope = new Scope();
  scope.variables = new Map(options.arguments);
  scope.setEnvironment({ ...process.env, ...options.env });
  return {
    planner: new Planner(options, planFile),
    position: { scope, files: [], place: path, undecided: [] },
  };
}

/** The arguments of a launch file, and of those that it includes as far as they can be found. Runs no command. */
export async function listArguments(
  { path, description }: LaunchSource,
  options: PlanOptions,
): Promise<DeclaredArgument[]> {
  if (description) return argumentsOf(description);
  const { planner, position } = startPlanning(path, { ...options, dryRun: true });
  const { argumentsInFile } = await import("../markup/list-arguments.ts");
  const all = await withPlace(path, () => argumentsInFile(planner, path, position));
  // If a name is declared more than once, the first declaration counts.
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

function warnOfUnusedArguments(planner: Planner): void {
  for (const name of planner.options.arguments.keys()) {
    if (planner.usedVariables.has(name)) continue;
    planner.report("warning", `nothing uses the argument ${name}.${didYouMean(name, planner.usedVariables)}`);
  }
}

/** Works out everything that a launch would do. Throws a `LaunchError` if a file is wrong. */
export async function planLaunch({ path, description }: LaunchSource, options: PlanOptions): Promise<Plan> {
  const { planner, position } = startPlanning(path, options);
  await withPlace(path, () =>
    description
      ? planDescription(planner, description, { ...position, files: [path] })
      : planFile(planner, path, position),
  );
  await planner.planTimers();

  // If a file could not be read, it may be the one that uses the argument.
  if (planner.isStartable) warnOfUnusedArguments(planner);
  return planner.plan;
}

/** Throws one error that names everything which keeps the plan from starting. */
export function requireStartable({ problems }: Plan): void {
  const lines = problems.filter(({ kind }) => kind !== "warning").map(describeProblem);
  if (lines.length > 0) throw new LaunchError(["nothing was started.", ...lines].join("\n  "));
}
