// Expands ROS's substitutions, such as `$(var name)`.
import { randomInt } from "node:crypto";
import { dirname } from "node:path";
import { evaluatePython, str, UnsupportedPython } from "@bogie/expressions";
import { isFile, readLimited } from "@bogie/util/files";
import { decodeText } from "@bogie/util/text";
import { LaunchError } from "../errors.ts";
import { readBoolean } from "../plan/arguments.ts";
import { commandOutput, ON_STDERR } from "../plan/command.ts";
import { didYouMean } from "../plan/did-you-mean.ts";
import { which } from "../plan/find-program.ts";
import { hasPlaceholder, placeholder } from "../plan/placeholder.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position } from "../plan/scope.ts";
import type { Substitution, Template } from "./template.ts";
import { splitWords } from "./words.ts";

/** Bounds a value. A chain of variables that each repeat the one before would otherwise fill memory. */
const MAX_LENGTH = 32 * 1024 * 1024;
const QUOTED_EXPRESSION_LENGTH = 200;
/** That of Python's `math.isclose`, with which ROS compares numbers. */
const RELATIVE_TOLERANCE = 1e-9;
/** `randomInt` takes ranges below 2^48. */
const ANONYMOUS_ID_RANGE = 2 ** 47;

interface Call extends Position {
  readonly planner: Planner;
  /** Expands one of the lazy arguments. Undefined if it was not given. */
  expandArgument(index: number): Promise<string> | undefined;
}

interface SubstitutionDefinition {
  /** How many arguments it takes. */
  readonly arity: readonly [min: number, max: number];
  /** From this argument on, each is expanded only if it is needed. */
  readonly lazyFrom?: number;
  /** Undefined means that the value is unknown, and that the reason has been reported. */
  perform(args: readonly string[], call: Call): Promise<string | undefined> | string | undefined;
}

function reportMissing({ planner, place }: Call, message: string): undefined {
  planner.report("missing", message, place);
  return undefined;
}

const booleanOperator = (
  arity: SubstitutionDefinition["arity"],
  decide: (values: boolean[]) => boolean,
): SubstitutionDefinition => ({
  arity,
  perform: (args) => String(decide(args.map((text) => readBoolean(text, "a condition")))),
});

/** As in ROS, `1` equals `true`, and `1.0` equals `1`. */
function equals([left = "", right = ""]: readonly string[]): boolean {
  if ([left, right].every((text) => /^(true|false|1|0)$/i.test(text)))
    return readBoolean(left, "") === readBoolean(right, "");
  if (![left, right].every((text) => /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)))
    return left === right;
  const a = Number(left);
  const b = Number(right);
  return a === b || Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

const LOG_DIR: SubstitutionDefinition = {
  arity: [0, 0],
  perform: (_, { planner }) => planner.options.folder,
};

const DEFINITIONS: Readonly<Record<string, SubstitutionDefinition>> = {
  var: {
    arity: [1, 2],
    lazyFrom: 1,
    perform([name = ""], { planner, scope, expandArgument, place }) {
      planner.usedVariables.add(name);
      const value = scope.variables.get(name) ?? expandArgument(1);
      if (value !== undefined) return value;
      if (!planner.hasSkippedFiles) {
        throw new LaunchError(`$(var ${name}) is not set.${didYouMean(name, scope.variables.keys())}`);
      }
      // A file that could not be included may be the one that sets it, so planning goes on.
      planner.report("missing", `$(var ${name}) is not set`, place);
      return undefined;
    },
  },
  env: {
    arity: [1, 2],
    lazyFrom: 1,
    perform([name = ""], call) {
      const value = call.scope.env.get(name) ?? call.expandArgument(1);
      if (value !== undefined) return value;
      return reportMissing(call, `the environment variable ${name} is not set`);
    },
  },
  param: {
    arity: [1, 2],
    lazyFrom: 1,
    perform([name], { scope, expandArgument }) {
      const found = scope.parameters.findLast((source) => "name" in source && source.name === name);
      if (found && "value" in found) {
        const { value } = found;
        return str(typeof value === "object" ? { kind: "list", items: value } : value);
      }
      const fallback = expandArgument(1);
      if (fallback === undefined) throw new LaunchError(`no set_parameter has set ${name}`);
      return fallback;
    },
  },
  dirname: { arity: [0, 0], perform: (_, { files }) => dirname(files.at(-1) ?? ".") },
  filename: { arity: [0, 0], perform: (_, { files }) => files.at(-1) },
  log_dir: LOG_DIR,
  launch_log_dir: LOG_DIR,
  anon: {
    arity: [1, 1],
    perform([name], { scope }) {
      const uniqueName =
        scope.variables.get(`anon${name}`) ?? `${name}_${process.pid}_${randomInt(ANONYMOUS_ID_RANGE)}`;
      scope.variables.set(`anon${name}`, uniqueName);
      return uniqueName;
    },
  },
  "find-pkg-share": {
    arity: [1, 1],
    perform: ([name = ""], { planner, place }) => planner.packageFolder("share", name, place),
  },
  "find-pkg-prefix": {
    arity: [1, 1],
    perform: ([name = ""], { planner, place }) => planner.packageFolder("prefix", name, place),
  },
  "exec-in-pkg": {
    arity: [2, 2],
    perform: ([executable = "", name = ""], { planner, place }) => {
      const program = planner.lookUp(place, (packages) => packages.program(name, executable));
      if (!program) return undefined;
      // A script or one of Bogie's executables needs Node.js before it, so no single path can stand for it.
      if (program.command.length === 1) return program.path;
      planner.report(
        "unsupported",
        `${name}'s ${executable} is not a program of its own. Write: bogie run ${name} ${executable}`,
        place,
      );
      return undefined;
    },
  },
  "find-exec": {
    arity: [1, 1],
    perform([name = ""], call) {
      const path = which(name, call.scope.env.get("PATH"));
      if (path !== undefined) return path;
      return reportMissing(call, `there is no program ${JSON.stringify(name)} on the PATH`);
    },
  },
  "file-content": {
    arity: [1, 1],
    perform: ([path = ""], call) =>
      isFile(path)
        ? decodeText(readLimited(path))
        : reportMissing(call, `there is no file ${JSON.stringify(path)}`),
  },
  command: {
    arity: [1, 2],
    perform([command = "", mode = "fail"], call) {
      const onStderr = ON_STDERR.find((word) => word === mode);
      if (!onStderr)
        throw new LaunchError(
          `the second argument of $(command) is one of ${ON_STDERR.join(", ")}. Quote the command as a whole`,
        );
      return commandOutput(call.planner, splitWords([command]), onStderr, call);
    },
  },
  eval: {
    arity: [1, 2],
    perform([expression = ""], { planner, place }) {
      try {
        return evaluatePython(expression);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        const message = `$(eval ${JSON.stringify(expression.slice(0, QUOTED_EXPRESSION_LENGTH))}): ${error.message}`;
        if (!(error instanceof UnsupportedPython)) throw new LaunchError(message);
        planner.report("unsupported", message, place);
        return undefined;
      }
    },
  },
  if: {
    arity: [2, 3],
    lazyFrom: 1,
    perform([condition = ""], { expandArgument }) {
      const branch = readBoolean(condition, "the condition of $(if)") ? 1 : 2;
      return expandArgument(branch) ?? "";
    },
  },
  not: booleanOperator([1, 1], ([value]) => !value),
  and: booleanOperator([2, 2], (values) => values.every(Boolean)),
  or: booleanOperator([2, 2], (values) => values.some(Boolean)),
  all: booleanOperator([0, Infinity], (values) => values.every(Boolean)),
  any: booleanOperator([0, Infinity], (values) => values.some(Boolean)),
  equals: { arity: [2, 2], perform: (args) => String(equals(args)) },
  "not-equals": { arity: [2, 2], perform: (args) => String(!equals(args)) },
};

const ROS_1_NAMES = new Map([
  ["arg", "var"],
  ["find", "find-pkg-share"],
  ["optenv", "env"],
]);

/** Returns the value of one substitution, or a placeholder if that is unknown. */
export async function substitute(
  planner: Planner,
  { name, args }: Substitution,
  position: Position,
): Promise<string> {
  const definition = Object.hasOwn(DEFINITIONS, name) ? DEFINITIONS[name] : undefined;
  if (!definition) {
    const ros2Name = ROS_1_NAMES.get(name);
    const hint = ros2Name
      ? ` That is ROS 1's name for $(${ros2Name}).`
      : didYouMean(name, Object.keys(DEFINITIONS));
    planner.report("unsupported", `there is no substitution $(${name}).${hint}`, position.place);
    return placeholder(`$(${name} …)`);
  }
  const [min, max] = definition.arity;
  if (args.length < min || args.length > max) {
    const wanted = min === max ? min : `${min} or ${max}`;
    const hint = args.length > max && max > 0 ? ". Quote an argument that holds spaces" : "";
    throw new LaunchError(
      `$(${name}) takes ${wanted} argument${max === 1 ? "" : "s"}, not ${args.length}${hint}`,
    );
  }
  const values: string[] = [];
  for (const arg of args.slice(0, definition.lazyFrom)) values.push(await expand(planner, arg, position));
  const expandArgument = (index: number): Promise<string> | undefined => {
    const arg = args[index];
    return arg ? expand(planner, arg, position) : undefined;
  };
  const result = values.some(hasPlaceholder)
    ? undefined
    : await definition.perform(values, { ...position, planner, expandArgument });
  return result ?? placeholder(`$(${[name, ...values.map((value) => value.trim())].join(" ")})`);
}

/** Expands each substitution in `template`. Their results are not searched for further substitutions. */
export async function expand(planner: Planner, template: Template, position: Position): Promise<string> {
  let text = "";
  for (const part of template) {
    text += typeof part === "string" ? part : await substitute(planner, part, position);
    if (text.length > MAX_LENGTH) throw new LaunchError(`a value is over ${MAX_LENGTH} characters long`);
  }
  return text;
}
