import { randomInt } from "node:crypto";
import { dirname } from "node:path";
import { evaluatePython, str, UnsupportedPython } from "@bogie/expressions";
import { isFile, readLimited } from "@bogie/util/files";
import { decodeText } from "@bogie/util/text";
import { LaunchError } from "../errors.ts";
import { readBoolean } from "../plan/arguments.ts";
import { commandOutput, ON_STDERR } from "../plan/command.ts";
import { which } from "../plan/find-program.ts";
import { hintFor } from "../plan/hint.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position } from "../plan/scope.ts";
import { isUnknown, unknown } from "../plan/unknown.ts";
import type { Substitution, Template } from "./template.ts";
import { splitWords } from "./words.ts";

/** Variables that double each other would otherwise fill memory. */
const MAX_LENGTH = 32 * 1024 * 1024;

interface Call extends Position {
  readonly planner: Planner;
  /** Expands one of the lazy arguments. Undefined if it was not given. */
  later(index: number): Promise<string> | undefined;
}

interface Definition {
  readonly takes: readonly [least: number, most: number];
  /** From this argument on, each is expanded only if it is needed. */
  readonly lazyFrom?: number;
  /** Undefined means that the value cannot be had, and that the reason has been reported. */
  perform(args: readonly string[], call: Call): Promise<string | undefined> | string | undefined;
}

const refuse = (message: string): never => {
  throw new LaunchError(message);
};

function missing({ planner, place }: Call, message: string): undefined {
  planner.report("missing", message, place);
  return undefined;
}

const logic = (takes: Definition["takes"], decide: (values: boolean[]) => boolean): Definition => ({
  takes,
  perform: (args) => String(decide(args.map((text) => readBoolean(text, "a condition")))),
});

/** As in ROS, `1` equals `true`, and `1.0` equals `1`. */
function equals([left = "", right = ""]: readonly string[]): boolean {
  if ([left, right].every((text) => /^(true|false|1|0)$/i.test(text)))
    return readBoolean(left, "") === readBoolean(right, "");
  if (![left, right].every((text) => /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)))
    return left === right;
  const [a, b] = [Number(left), Number(right)];
  return a === b || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

const LOG_DIR: Definition = { takes: [0, 0], perform: (_, { planner }) => planner.options.folder };

const DEFINITIONS: Readonly<Record<string, Definition>> = {
  var: {
    takes: [1, 2],
    lazyFrom: 1,
    perform([name = ""], { planner, scope, later, place }) {
      planner.usedVariables.add(name);
      const value = scope.variables.get(name) ?? later(1);
      // A file that could not be included may be the one that sets it.
      if (value !== undefined || !planner.hasSkippedFiles)
        return value ?? refuse(`$(var ${name}) is not set.${hintFor(name, scope.variables.keys())}`);
      planner.report("missing", `$(var ${name}) is not set`, place);
      return undefined;
    },
  },
  env: {
    takes: [1, 2],
    lazyFrom: 1,
    perform: ([name = ""], call) =>
      call.scope.env.get(name) ??
      call.later(1) ??
      missing(call, `the environment variable ${name} is not set`),
  },
  param: {
    takes: [1, 2],
    lazyFrom: 1,
    perform([name], { scope, later }) {
      const found = scope.parameters.findLast((source) => "name" in source && source.name === name);
      if (!found || !("value" in found)) return later(1) ?? refuse(`no set_parameter has set ${name}`);
      const { value } = found;
      return str(typeof value === "object" ? { kind: "list", items: value } : value);
    },
  },
  dirname: { takes: [0, 0], perform: (_, { files }) => dirname(files.at(-1) ?? ".") },
  filename: { takes: [0, 0], perform: (_, { files }) => files.at(-1) },
  log_dir: LOG_DIR,
  launch_log_dir: LOG_DIR,
  anon: {
    takes: [1, 1],
    perform([name], { scope }) {
      const made = scope.variables.get(`anon${name}`) ?? `${name}_${process.pid}_${randomInt(2 ** 47)}`;
      scope.variables.set(`anon${name}`, made);
      return made;
    },
  },
  "find-pkg-share": {
    takes: [1, 1],
    perform: ([name = ""], { planner, place }) => planner.packageFolder("share", name, place),
  },
  "find-pkg-prefix": {
    takes: [1, 1],
    perform: ([name = ""], { planner, place }) => planner.packageFolder("prefix", name, place),
  },
  "exec-in-pkg": {
    takes: [2, 2],
    perform: ([executable = "", name = ""], { planner, place }) => {
      const program = planner.lookUp(place, (packages) => packages.program(name, executable));
      if (!program || program.command.length === 1) return program?.path;
      planner.report(
        "unsupported",
        `${name}'s ${executable} is not a program of its own. Write: bogie run ${name} ${executable}`,
        place,
      );
      return undefined;
    },
  },
  "find-exec": {
    takes: [1, 1],
    perform: ([name = ""], call) =>
      which(name, call.scope.env.get("PATH")) ??
      missing(call, `there is no program ${JSON.stringify(name)} on the PATH`),
  },
  "file-content": {
    takes: [1, 1],
    perform: ([path = ""], call) =>
      isFile(path)
        ? decodeText(readLimited(path))
        : missing(call, `there is no file ${JSON.stringify(path)}`),
  },
  command: {
    takes: [1, 2],
    perform([command = "", mode = "fail"], call) {
      const onStderr =
        ON_STDERR.find((word) => word === mode) ??
        refuse(
          `the second argument of $(command) is one of ${ON_STDERR.join(", ")}. Quote the command as a whole`,
        );
      return commandOutput(call.planner, splitWords([command]), onStderr, call);
    },
  },
  eval: {
    takes: [1, 2],
    perform([expression = ""], { planner, place }) {
      try {
        return evaluatePython(expression);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        const message = `$(eval ${JSON.stringify(expression.slice(0, 200))}): ${error.message}`;
        if (!(error instanceof UnsupportedPython)) refuse(message);
        planner.report("unsupported", message, place);
        return undefined;
      }
    },
  },
  if: {
    takes: [2, 3],
    lazyFrom: 1,
    perform: ([condition = ""], { later }) =>
      later(readBoolean(condition, "the condition of $(if)") ? 1 : 2) ?? "",
  },
  not: logic([1, 1], ([value]) => !value),
  and: logic([2, 2], (values) => values.every(Boolean)),
  or: logic([2, 2], (values) => values.some(Boolean)),
  all: logic([0, Infinity], (values) => values.every(Boolean)),
  any: logic([0, Infinity], (values) => values.some(Boolean)),
  equals: { takes: [2, 2], perform: (args) => String(equals(args)) },
  "not-equals": { takes: [2, 2], perform: (args) => String(!equals(args)) },
};

const ROS_1_NAMES = new Map([
  ["arg", "var"],
  ["find", "find-pkg-share"],
  ["optenv", "env"],
]);

export async function substitute(
  planner: Planner,
  { name, args }: Substitution,
  position: Position,
): Promise<string> {
  const definition = Object.hasOwn(DEFINITIONS, name) ? DEFINITIONS[name] : undefined;
  if (!definition) {
    const newer = ROS_1_NAMES.get(name);
    const hint = newer ? ` That is ROS 1's name for $(${newer}).` : hintFor(name, Object.keys(DEFINITIONS));
    planner.report("unsupported", `there is no substitution $(${name}).${hint}`, position.place);
    return unknown(`$(${name} …)`);
  }
  const [least, most] = definition.takes;
  if (args.length < least || args.length > most) {
    const wanted = least === most ? least : `${least} or ${most}`;
    const hint = args.length > most && most > 0 ? ". Quote an argument that holds spaces" : "";
    refuse(`$(${name}) takes ${wanted} argument${most === 1 ? "" : "s"}, not ${args.length}${hint}`);
  }
  const values: string[] = [];
  for (const arg of args.slice(0, definition.lazyFrom)) values.push(await expand(planner, arg, position));
  const later = (index: number) => args[index] && expand(planner, args[index], position);
  const result = values.some(isUnknown)
    ? undefined
    : await definition.perform(values, { ...position, planner, later });
  return result ?? unknown(`$(${[name, ...values.map((value) => value.trim())].join(" ")})`);
}

/** What a substitution gives is never read for further substitutions. */
export async function expand(planner: Planner, template: Template, position: Position): Promise<string> {
  let text = "";
  for (const part of template) {
    text += typeof part === "string" ? part : await substitute(planner, part, position);
    if (text.length > MAX_LENGTH) refuse(`a value is over ${MAX_LENGTH} characters long`);
  }
  return text;
}
