import type { LaunchDescription } from "../description.ts";
import { LaunchError } from "../errors.ts";
import { hasPlaceholder, placeholder } from "./placeholder.ts";
import type { Planner } from "./planner.ts";
import type { Position } from "./scope.ts";

export interface DeclaredArgument {
  readonly name: string;
  readonly description: string | undefined;
  /** As written in the file, with substitutions not expanded. */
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

/** Accepts what ROS does in a condition: true, false, 1 or 0, in any case. */
export function readBoolean(text: string, what: string): boolean {
  if (/^\s*(true|1|false|0)\s*$/i.test(text)) return /true|1/i.test(text);
  throw new LaunchError(`${what} must be true, false, 1 or 0, not ${JSON.stringify(text)}`);
}

/** The argument's value as given, or else its default. Reports one that is missing, and throws if it is no valid choice. */
export async function argumentValue(
  planner: Planner,
  { name, description, choices }: Pick<DeclaredArgument, "name" | "description" | "choices">,
  getDefault: () => Promise<string | undefined> | string | undefined,
  { scope, place }: Position,
): Promise<string> {
  planner.usedVariables.add(name);
  const value = scope.variables.get(name) ?? (await getDefault());
  if (value === undefined) {
    const wanted = `${name}:=${choices?.join("|") ?? "VALUE"}${description ? ` (${description})` : ""}`;
    planner.report("missing", `the argument ${name} has no default. Give ${wanted}`, place);
    return placeholder(`$(var ${name})`);
  }
  if (choices && !choices.includes(value) && !hasPlaceholder(value))
    throw new LaunchError(
      `the argument ${name} is ${JSON.stringify(value)}, but must be one of ${choices.join(", ")}`,
    );
  return value;
}
