// Plans a launch file that is written in TypeScript or JavaScript. markup/actions.ts does the same for XML and YAML.
import { dirname, join, resolve } from "node:path";
import type {
  Action,
  Actions,
  ArgumentDeclaration,
  LaunchDescription,
  ParameterSources,
  ProcessOptions,
} from "../description.ts";
import { LaunchError } from "../errors.ts";
import { argumentValue, readBoolean } from "./arguments.ts";
import { commandOutput } from "./command.ts";
import { errorInModule } from "./module-error.ts";
import { uniformList } from "./parameter-file.ts";
import { hasPlaceholder } from "./placeholder.ts";
import type { Planner } from "./planner.ts";
import { type ProcessRequest, planExecutable, planNode } from "./processes.ts";
import type { Position } from "./scope.ts";
import type { ParameterScalar, ParameterSource } from "./types.ts";

const MAX_NESTING = 32;

/** Resolves a path against the folder of the current launch file. */
const resolveBesideFile = (path: string, { files }: Position): string =>
  hasPlaceholder(path) ? path : resolve(dirname(files.at(-1) ?? "."), path);

const isDouble = (value: object): value is { double: number } =>
  "double" in value && typeof value.double === "number" && Object.keys(value).length === 1;

/** A whole number becomes an integer parameter, unless it is wrapped in `double()`. */
function scalarOf(name: string, value: unknown): ParameterScalar {
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value;
  if (typeof value === "object" && value && isDouble(value)) return value.double;
  throw new LaunchError(
    `the parameter ${name} must be a boolean, number or string, or a list of one of those`,
  );
}

/** Turns nested objects into parameters with dotted names. */
function flatten(values: object, path: readonly string[]): ParameterSource[] {
  if (path.length > MAX_NESTING) throw new LaunchError(`parameters are nested more than ${MAX_NESTING} deep`);
  return Object.entries(values).flatMap(([key, value]): ParameterSource[] => {
    const name = [...path, key].join(".");
    if (value === undefined) return [];
    if (Array.isArray(value)) {
      const items = Array.from(value, (item) => scalarOf(name, item));
      return [{ name, value: uniformList(name, items) }];
    }
    const isNested = typeof value === "object" && value !== null && !isDouble(value);
    return isNested ? flatten(value, [...path, key]) : [{ name, value: scalarOf(name, value) }];
  });
}

function parameterSources(given: ParameterSources | undefined, position: Position): ParameterSource[] {
  const sources = [given ?? []].flat();
  return sources.flatMap((source) =>
    typeof source === "string" ? [{ file: resolveBesideFile(source, position) }] : flatten(source, []),
  );
}

function processRequest(options: ProcessOptions, position: Position): ProcessRequest {
  return {
    ...options,
    cwd: options.cwd && resolveBesideFile(options.cwd, position),
    shown: options.output === "log" ? ["stderr"] : ["stdout", "stderr"],
  };
}

async function planAction(planner: Planner, action: Action, position: Position): Promise<void> {
  planner.countAction();
  switch (action.kind) {
    case "node": {
      const { options } = action;
      const parameters = parameterSources(options.parameters, position);
      const remaps = Object.entries(options.remaps ?? {});
      return planNode(
        planner,
        { ...options, ...processRequest(options, position), parameters, remaps },
        position,
      );
    }
    case "executable": {
      const { command, args = [] } = action.options;
      const program = command.includes("/") ? resolveBesideFile(command, position) : command;
      return planExecutable(planner, [program, ...args], processRequest(action.options, position), position);
    }
    case "group": {
      const { namespace, parameters, remaps = {}, env = {} } = action.options;
      const scope = position.scope.copy();
      scope.namespace = scope.namespaceFor(namespace);
      scope.parameters = [...scope.parameters, ...parameterSources(parameters, position)];
      scope.remaps = [...scope.remaps, ...Object.entries(remaps)];
      scope.setEnvironment(env);
      return planActions(planner, action.actions, { ...position, scope });
    }
    case "include": {
      const inside = { ...position, scope: position.scope.copy() };
      for (const [name, value] of Object.entries(action.args))
        inside.scope.variables.set(name, String(value));
      return typeof action.file === "string"
        ? planner.include(resolveBesideFile(action.file, position), inside)
        : planDescription(planner, action.file, inside);
    }
    case "timer":
      return planner.addTimer(action.delayMs, position, (inside) =>
        planActions(planner, action.actions, inside),
      );
    case "log":
    case "shutdown":
      return planner.add(action, position);
    case "waitUntilReady":
      return planner.nextStage(position);
    default:
      throw new LaunchError("a list of actions holds something that no function of bogie/launch made");
  }
}

const isList = (item: Action | Actions): item is Actions => Array.isArray(item);

async function planActions(planner: Planner, actions: Actions, position: Position): Promise<void> {
  if (!Array.isArray(actions)) throw new LaunchError("'actions' must give a list of actions");
  for (const item of actions) {
    if (!item) continue;
    if (isList(item)) await planActions(planner, item, position);
    else await planAction(planner, item, position);
  }
}

/** Converts an argument's text to the type of its default. */
function typedValue(name: string, text: string, declaration: ArgumentDeclaration): string | number | boolean {
  if (typeof declaration.default !== "boolean" && typeof declaration.default !== "number") return text;
  if (hasPlaceholder(text)) return declaration.default;
  if (typeof declaration.default === "boolean") return readBoolean(text, `the argument ${name}`);
  if (text.trim() !== "" && !Number.isNaN(Number(text))) return Number(text);
  throw new LaunchError(`the argument ${name} must be a number, not ${JSON.stringify(text)}`);
}

export async function planDescription(
  planner: Planner,
  description: LaunchDescription,
  position: Position,
): Promise<void> {
  const { scope, place } = position;
  const args: [string, unknown][] = [];
  for (const [name, declaration] of Object.entries(description.arguments)) {
    const declared = { name, description: declaration.description, choices: declaration.choices };
    const text = await argumentValue(planner, declared, () => declaration.default?.toString(), position);
    scope.variables.set(name, text);
    args.push([name, typedValue(name, text, declaration)]);
  }
  let actions: Actions;
  try {
    actions = await description.actions({
      args: Object.fromEntries(args),
      env: Object.fromEntries(scope.env),
      logDir: planner.options.folder,
      share: (packageName, ...path) => join(planner.packageFolder("share", packageName, place), ...path),
      command: (...words) => commandOutput(planner, words, "warn", position),
    });
  } catch (error) {
    throw errorInModule(error, position.files.at(-1) ?? place);
  }
  await planActions(planner, actions, position);
}
