import { suggestName } from "@bogie/util/nearest";
import { InvalidArgumentError } from "../errors.ts";
import { LOG_LEVELS, type LogLevel } from "../logging/levels.ts";
import { normaliseNamespace } from "../names.ts";
import type { ParameterOverride } from "../parameters/overrides.ts";
import { parseAssignment, readParameterFile } from "../parameters/sources.ts";
import { parseRemapRule, type RemapRule } from "./remap.ts";

export interface RosArguments {
  /** The arguments that are not ROS's, for the program itself. */
  readonly remaining: string[];
  readonly remaps: RemapRule[];
  readonly overrides: ParameterOverride[];
  /** By logger name. The empty name is the default level. */
  readonly logLevels: Map<string, LogLevel>;
  /** Warnings about arguments that were accepted, to be logged once there is a logger. */
  readonly warnings: string[];
  enclave: string;
  consoleLogs: boolean;
  rosoutLogs: boolean;
}

function addLogLevel(parsed: RosArguments, text: string): void {
  const [, logger = "", word = ""] = /^(?:(.+):=)?(.*)$/s.exec(text) ?? [];
  const level = LOG_LEVELS.find((candidate) => candidate === word.toLowerCase());
  if (!level) throw new InvalidArgumentError(`--log-level '${word}' is none of ${LOG_LEVELS.join(", ")}`);
  parsed.logLevels.set(logger, level);
}

type FlagHandler = (parsed: RosArguments, value: string) => unknown;

const addRemap: FlagHandler = (parsed, rule) => parsed.remaps.push(parseRemapRule(rule));
const addParameter: FlagHandler = async (parsed, text) => parsed.overrides.push(await parseAssignment(text));
const setEnclave: FlagHandler = (parsed, name) => {
  parsed.enclave = normaliseNamespace(name);
};
const ignoreLogFile: FlagHandler = (parsed) =>
  parsed.warnings.push("Bogie writes no log files, so the log-file arguments have no effect");

const FLAGS_WITH_VALUE = new Map<string, FlagHandler>([
  ["-r", addRemap],
  ["--remap", addRemap],
  ["-p", addParameter],
  ["--param", addParameter],
  [
    "--params-file",
    async (parsed, path) => {
      const overrides = await readParameterFile(path);
      if (overrides.length === 0) parsed.warnings.push(`the parameter file ${path} holds no parameters`);
      for (const override of overrides) parsed.overrides.push(override);
    },
  ],
  ["--log-level", addLogLevel],
  ["-e", setEnclave],
  ["--enclave", setEnclave],
  ["--log-file-name", ignoreLogFile],
  ["--log-config-file", ignoreLogFile],
]);

const SWITCHES = new Map<string, Partial<RosArguments>>([
  ["--enable-stdout-logs", { consoleLogs: true }],
  ["--disable-stdout-logs", { consoleLogs: false }],
  ["--enable-rosout-logs", { rosoutLogs: true }],
  ["--disable-rosout-logs", { rosoutLogs: false }],
  ["--enable-external-lib-logs", {}],
  ["--disable-external-lib-logs", {}],
]);

/** A bare `from:=to` outside `--ros-args` still remaps, as in ROS. Anything else there is the program's. */
function takeBareRemap(parsed: RosArguments, argument: string): boolean {
  if (!argument.includes(":=")) return false;
  try {
    parsed.remaps.push(parseRemapRule(argument));
  } catch {
    return false;
  }
  parsed.warnings.push(
    `'${argument}' is taken as a remapping. Write --ros-args -r ${argument}, or -p for a parameter`,
  );
  return true;
}

export function defaultRosArguments(): RosArguments {
  return {
    remaining: [],
    remaps: [],
    overrides: [],
    logLevels: new Map(),
    warnings: [],
    enclave: "/",
    consoleLogs: true,
    rosoutLogs: true,
  };
}

/** ROS arguments run from `--ros-args` to `--` or the end, and may recur. */
export async function parseRosArguments(args: readonly string[]): Promise<RosArguments> {
  const parsed = defaultRosArguments();
  const rest = args.values();
  let isInRosArgs = false;
  for (const argument of rest) {
    const apply = FLAGS_WITH_VALUE.get(argument);
    if (argument === "--ros-args") isInRosArgs = true;
    else if (!isInRosArgs) {
      if (!takeBareRemap(parsed, argument)) parsed.remaining.push(argument);
    } else if (argument === "--") isInRosArgs = false;
    else if (SWITCHES.has(argument)) Object.assign(parsed, SWITCHES.get(argument));
    else if (apply) {
      const value = rest.next();
      if (value.done) throw new InvalidArgumentError(`${argument} needs a value`);
      await apply(parsed, value.value);
    } else {
      const hint = argument.includes(":=")
        ? " Put -p before a parameter, or -r before a remapping."
        : suggestName(argument, [...FLAGS_WITH_VALUE.keys(), ...SWITCHES.keys()]);
      throw new InvalidArgumentError(`'${argument}' is not a ROS argument.${hint}`);
    }
  }
  return parsed;
}
