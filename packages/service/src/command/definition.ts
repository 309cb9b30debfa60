// What a command is made of: one verb, or a group of verbs under one name.
import type { Inputs, Values } from "./inputs.ts";
import type { Run } from "./run.ts";

/** Everything about a verb but its inputs and its code. */
export interface VerbSettings {
  /** What `--help` says above the options. */
  readonly description: string;
  /** What `--help` says below the options. */
  readonly epilogue?: string;
  /** Whole command lines that replace the generated usage line of `--help`. */
  readonly usage?: readonly string[];
  /**
   * Whether `--verb` may stand for `--verbose`, as in `ros2`. Default true. Turn it off where a slip of the
   * finger must not choose a flag such as `--reset` or `--insecure`.
   */
  readonly allowAbbreviations?: boolean;
  /** Whether words from `--ros-args` on go to `run.rosArguments`. Default true. If false, they are refused. */
  readonly allowRosArguments?: boolean;
  /** Whether a bare `from:=to` goes to `run.rosArguments` too, as every ROS node takes it. Default false. */
  readonly allowBareRemappings?: boolean;
  /** How long it may take to end after a stop. Default 4000 ms. */
  readonly stopTimeoutMs?: number;
  /**
   * The verb runs another program in this process. Signals, the health file and uncaught errors are left to
   * that program, so `run.signal` never aborts.
   */
  readonly handsOverProcess?: boolean;
  /** Called with the whole command line before a failure is printed, even if the arguments were refused. */
  onFailure?(args: readonly string[], run: Run): void;
}

export interface VerbDefinition<Given extends Inputs> extends VerbSettings {
  readonly inputs: Given;
  /**
   * The exit code is the number that it returns, or else 0, also after a stop. An error is printed and gives 1,
   * or 2 if it is a `UsageError`. A wait that `run.signal` aborts gives 128 plus the signal's number.
   */
  run(values: Values<Given>, run: Run): unknown;
}

export interface Verb extends VerbSettings {
  readonly inputs: Inputs;
  /** Parses the arguments, which must be free of `--ros-args`, and runs the verb. */
  execute(args: readonly string[], run: Run): unknown;
}

export interface VerbEntry {
  /** One line, for the group's help. */
  readonly summary: string;
  load(): Promise<Verb>;
}

/** Verbs under one name, such as those of `bogie topic`. Each is loaded only when it is used. */
export interface VerbGroup {
  readonly verbs: Readonly<Record<string, VerbEntry>>;
  /** What `--help` says below the list of verbs. */
  readonly epilogue?: string;
  /** Loads the verb that runs unless the first word names another, as in `bogie router [build]`. */
  readonly loadDefault?: () => Promise<Verb>;
  /**
   * A missing or unknown verb gives exit code 2, unless `--help` is given. By default, as in `ros2`, a missing
   * verb prints the help, and an unknown one is always an error.
   */
  readonly requiresVerb?: boolean;
  /** Flags that may stand before the verb with a value, such as `--dir`. That value is not taken for the verb. */
  readonly flagsWithValue?: readonly string[];
}

export type Command = Verb | VerbGroup;

export function isGroup(command: Command): command is VerbGroup {
  return "verbs" in command;
}

export interface ChosenVerb {
  readonly word: string;
  /** Undefined if the group has no such verb. */
  readonly entry: VerbEntry | undefined;
  /** The command line without that word. */
  readonly args: readonly string[];
}

/** The verb that a command line names, or undefined if it names none. */
export function chooseVerb(group: VerbGroup, args: readonly string[]): ChosenVerb | undefined {
  const { verbs, loadDefault, flagsWithValue = [] } = group;
  // Flags may come first, as in `ros2 topic --include-hidden-topics list`.
  const isVerbPosition = (arg: string, index: number): boolean =>
    !arg.startsWith("-") && !flagsWithValue.includes(args[index - 1] ?? "");
  const index = loadDefault ? 0 : args.findIndex(isVerbPosition);
  const word = args[index];
  if (word === undefined) return undefined;
  const entry = Object.hasOwn(verbs, word) ? verbs[word] : undefined;
  if (!entry && loadDefault) return undefined;
  return { word, entry, args: args.toSpliced(index, 1) };
}
