import { nearestName } from "@bogie/core/nearest";
import type { LaunchDescription } from "../description.ts";
import { at, LaunchError } from "../errors.ts";
import { planFile } from "./files.ts";
import { planDescription } from "./from-description.ts";
import { Planner, type PlanOptions } from "./planner.ts";
import { Scope } from "./scope.ts";
import type { Plan, Problem } from "./types.ts";

export { LaunchError, NotFoundError } from "../errors.ts";
export { bogieCommand, installedPath } from "../installation.ts";
export type { PlanOptions } from "./planner.ts";
export type * from "./types.ts";
export { processesOf } from "./types.ts";

/** A file to read, or a description that is part of Bogie and goes by that name. */
export interface LaunchSource {
  readonly path: string;
  readonly description?: LaunchDescription | undefined;
}

/** Works out everything that a launch would do. Throws a `LaunchError` if a file is wrong. */
export async function planLaunch({ path, description }: LaunchSource, options: PlanOptions): Promise<Plan> {
  const planner = new Planner(options);
  const scope = new Scope();
  scope.variables = new Map(options.arguments);
  scope.setEnvironment({ ...process.env, ...options.env });
  const position = { scope, files: [], place: path, undecided: [] };
  await at(path, () =>
    description
      ? planDescription(planner, description, { ...position, files: [path] })
      : planFile(planner, path, position),
  );
  await planner.finish();

  // A file that could not be read may be the one that takes the argument.
  for (const name of planner.isComplete ? options.arguments.keys() : []) {
    if (planner.usedVariables.has(name)) continue;
    const nearest = nearestName(name, planner.usedVariables);
    const hint = nearest?.isClose ? `. Did you mean ${nearest.name}?` : "";
    planner.report("warning", `nothing uses the argument ${name}${hint}`);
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
