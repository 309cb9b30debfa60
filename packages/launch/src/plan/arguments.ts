import type { LaunchDescription } from "../description.ts";
import { LaunchError } from "../errors.ts";
import type { Planner } from "./planner.ts";
import type { Position } from "./scope.ts";
import { isUnknown, unknown } from "./unknown.ts";

export interface DeclaredArgument {
  readonly name: string;
  readonly description: string | undefined;
  /** As the file has it, with any substitutions. */
  readonly default: string | undefined;
  readonly choices: readonly string[] | undefined;
  /** Declared only under a condition. */
  readonly conditional: boolean;
}

export function argumentsOf(description: LaunchDescription): DeclaredArgument[] {
  return Object.entries(description.arguments).map(([name, declared]) => ({
    name,
    description: declared.description,
    default: declared.default?.toString(),
    choices: declared.choices,
    conditional: false,
  }));
}

/** ROS's spelling of a condition. */
export function readBoolean(text: string, what: string): boolean {
  if (/^\s*(true|1|false|0)\s*$/i.test(text)) return /true|1/i.test(text);
  throw new LaunchError(`${what} must be true, false, 1 or 0, not ${JSON.stringify(text)}`);
}

/** The value that was given or else `fallback`'s, after checking it. */
export async function argumentValue(
  planner: Planner,
  { name, description, choices }: Pick<DeclaredArgument, "name" | "description" | "choices">,
  fallback: () => Promise<string | undefined> | string | undefined,
  { scope, place }: Position,
): Promise<string> {
  planner.usedVariables.add(name);
  const value = scope.variables.get(name) ?? (await fallback());
  if (value === undefined) {
    const wanted = `${name}:=${choices?.join("|") ?? "VALUE"}${description ? ` (${description})` : ""}`;
    planner.report("missing", `the argument ${name} has no default. Give ${wanted}`, place);
    return unknown(`$(var ${name})`);
  }
  if (choices && !choices.includes(value) && !isUnknown(value))
    throw new LaunchError(
      `the argument ${name} is ${JSON.stringify(value)}, but must be one of ${choices.join(", ")}`,
    );
  return value;
}
