// The API of `bogie/launch`, with which a launch file is written in TypeScript or JavaScript.
import { checkOptions, type OptionKinds } from "./check-options.ts";

/** A whole number that the node must receive as a double. See {@link double}. */
export interface Double {
  readonly double: number;
}

type Scalar = boolean | number | bigint | string | Double;

/** A whole number is sent as an integer. Objects nest: `{ a: { b: 1 } }` sets `a.b`. Undefined sets nothing. */
export interface Parameters {
  readonly [name: string]: Scalar | readonly Scalar[] | Parameters | undefined;
}

/** Values, the path of a parameter file, or a list of both. Paths are relative to the launch file. */
export type ParameterSources = Parameters | string | readonly (Parameters | string)[];

/** Overrides variables of the environment. Undefined removes a variable. */
export type Environment = Readonly<Record<string, string | undefined>>;

export interface ProcessOptions {
  readonly args?: readonly string[];
  /** The name before each line of its output. Default: the executable's name and a count, such as `talker-1`. */
  readonly label?: string;
  readonly env?: Environment;
  /** Relative to the launch file. Default: where `bogie launch` was started. */
  readonly cwd?: string;
  /** Words to put before the command, such as `["nice", "-n", "5"]`. */
  readonly prefix?: readonly string[];
  /** With "log", only standard error is shown. The log keeps everything. Default "screen". */
  readonly output?: "screen" | "log";
  /** Restarts the process whenever it exits, with a growing delay if it keeps exiting. Default false. */
  readonly respawn?: boolean;
  /** The least wait before a restart. Default 0 ms. */
  readonly respawnDelayMs?: number;
  /** Default: no limit. */
  readonly respawnMaxRetries?: number;
  /** With "shutdown", the whole launch shuts down when this process exits. */
  readonly onExit?: "shutdown";
  /**
   * What {@link waitUntilReady} waits for. With "signal", the process says so itself, as Bogie's nodes do.
   * For any other program, give a pattern that a line of its output will match. Default: ready once started.
   */
  readonly ready?: "signal" | RegExp;
  /** Default 30,000 ms. */
  readonly readyTimeoutMs?: number;
  /** From SIGINT to SIGTERM. Default 5000 ms. */
  readonly sigtermTimeoutMs?: number;
  /** From SIGTERM to SIGKILL. Default 5000 ms, and 10,000 ms for Bogie's own executables. */
  readonly sigkillTimeoutMs?: number;
}

export interface ExecutableOptions extends ProcessOptions {
  /** A path, or a program on the `PATH`. It is run directly, not through a shell. */
  readonly command: string;
}

export interface NodeOptions extends ProcessOptions {
  readonly package: string;
  readonly executable: string;
  /** Default: the name that the node gives itself. */
  readonly name?: string;
  /** A relative namespace is appended to that of the enclosing groups. */
  readonly namespace?: string;
  readonly parameters?: ParameterSources;
  /** From the name in the node's code to the name on the graph. */
  readonly remaps?: Readonly<Record<string, string>>;
  /** Further arguments, which go after `--ros-args`. */
  readonly rosArgs?: readonly string[];
}

/** What a group gives to everything in it. */
export interface GroupOptions {
  readonly namespace?: string;
  /** A node's own parameters win over these. */
  readonly parameters?: ParameterSources;
  /** These win over a node's own, as in ROS. */
  readonly remaps?: Readonly<Record<string, string>>;
  readonly env?: Environment;
}

export type ArgumentValues = Readonly<Record<string, string | number | boolean>>;

/** One thing for a launch to do. Make it with the functions of this module: its fields may change. */
export type Action =
  | { readonly kind: "node"; readonly options: NodeOptions }
  | { readonly kind: "executable"; readonly options: ExecutableOptions }
  | { readonly kind: "group"; readonly options: GroupOptions; readonly actions: Actions }
  | { readonly kind: "include"; readonly file: string | LaunchDescription; readonly args: ArgumentValues }
  | { readonly kind: "timer"; readonly delayMs: number; readonly actions: Actions }
  | { readonly kind: "log" | "shutdown"; readonly text: string }
  | { readonly kind: "waitUntilReady" };

/** Lists may nest, and `false`, null and undefined are skipped, so `wanted && node(…)` is a condition. */
export type Actions = readonly (Action | Actions | false | null | undefined)[];

export interface ArgumentDeclaration {
  /** The argument takes the type of its default. Without a default, it is a string and must be given. */
  readonly default?: string | number | boolean;
  readonly description?: string;
  readonly choices?: readonly string[];
}

export type ArgumentDeclarations = Readonly<Record<string, ArgumentDeclaration>>;

type ValueOf<D> = D extends { choices: readonly (infer Choice)[] }
  ? Choice
  : D extends { default: boolean }
    ? boolean
    : D extends { default: number }
      ? number
      : string;

export interface LaunchContext<A extends ArgumentDeclarations = ArgumentDeclarations> {
  readonly args: { readonly [Name in keyof A]: ValueOf<A[Name]> };
  /** The environment, with any changes that the including files have made. */
  readonly env: Environment;
  /** The folder that holds this launch's log. */
  readonly logDir: string;
  /** A package's shared folder, or a path in it. */
  share(packageName: string, ...path: string[]): string;
  /** Runs a program and gives its standard output. Under `--print` it runs nothing, and gives a placeholder. */
  command(program: string, ...args: string[]): Promise<string>;
}

export interface LaunchDefinition<A extends ArgumentDeclarations> {
  /** What `name:=value` may set, on the command line or from an including file. */
  readonly arguments?: A;
  readonly actions: Actions | ((context: LaunchContext<A>) => Actions | Promise<Actions>);
}

/** What a launch file exports by default. Make it with {@link defineLaunch}. */
export interface LaunchDescription {
  readonly kind: "launch";
  readonly arguments: ArgumentDeclarations;
  actions(context: Omit<LaunchContext, "args"> & { readonly args: object }): Actions | Promise<Actions>;
}

const PROCESS: OptionKinds<ProcessOptions> = {
  args: "words",
  label: "text",
  env: "environment",
  cwd: "text",
  prefix: "words",
  output: ["screen", "log"],
  respawn: [true, false],
  respawnDelayMs: "duration",
  respawnMaxRetries: "limit",
  onExit: ["shutdown"],
  ready: "readiness",
  readyTimeoutMs: "limit",
  sigtermTimeoutMs: "duration",
  sigkillTimeoutMs: "duration",
};
const GROUP: OptionKinds<GroupOptions> = {
  namespace: "text",
  parameters: "parameters",
  remaps: "names",
  env: "environment",
};
const NODE: OptionKinds<NodeOptions> = {
  ...PROCESS,
  ...GROUP,
  package: "text",
  executable: "text",
  name: "text",
  rosArgs: "words",
};

/** Describes a launch. Its strings are plain text: `$(…)` means nothing in them. */
export function defineLaunch<const A extends ArgumentDeclarations = Record<never, never>>(
  definition: LaunchDefinition<A>,
): LaunchDescription {
  checkOptions("defineLaunch", definition, { arguments: "object", actions: "actions" }, ["actions"]);
  for (const [name, declaration] of Object.entries(definition.arguments ?? {}))
    checkOptions(`the argument ${name}`, declaration, {
      default: "scalar",
      description: "text",
      choices: "words",
    });
  const { actions } = definition;
  return {
    kind: "launch",
    arguments: definition.arguments ?? {},
    actions: (context: LaunchContext<A>) => (typeof actions === "function" ? actions(context) : actions),
  };
}

/** Starts a package's executable: Bogie's own, yours, or one of the sourced ROS installation. */
export function node(options: NodeOptions): Action {
  checkOptions("node", options, NODE, ["package", "executable"]);
  return { kind: "node", options };
}

/** Starts any program. */
export function executable(options: ExecutableOptions): Action {
  checkOptions("executable", options, { ...PROCESS, command: "text" }, ["command"]);
  return { kind: "executable", options };
}

/** Applies a namespace, parameters, remaps and environment variables to all of `actions`. */
export function group(options: GroupOptions, actions: Actions): Action {
  checkOptions("group", options, GROUP);
  checkOptions("group", { actions }, { actions: "actions" }, ["actions"]);
  return { kind: "group", options, actions };
}

/** Includes another launch file of any format, by a path relative to this one. What it sets stays inside it. */
export function include(file: string | LaunchDescription, args: ArgumentValues = {}): Action {
  return { kind: "include", file, args };
}

/** Performs `actions` after a delay. */
export function timer(delayMs: number, actions: Actions): Action {
  checkOptions("timer", { delayMs, actions }, { delayMs: "duration", actions: "actions" }, [
    "delayMs",
    "actions",
  ]);
  return { kind: "timer", delayMs, actions };
}

/** Prints a message. */
export function log(message: string): Action {
  return { kind: "log", text: String(message) };
}

/** Shuts the launch down. Put it in a timer, or it does so at once. */
export function shutdown(reason = ""): Action {
  return { kind: "shutdown", text: String(reason) };
}

/** What follows starts only when every earlier process is ready (see the option `ready`), and is stopped before them. */
export function waitUntilReady(): Action {
  return { kind: "waitUntilReady" };
}

/** Sends a whole number as a double, for a stock node that would refuse an integer. */
export function double(value: number): Double {
  return { double: value };
}
