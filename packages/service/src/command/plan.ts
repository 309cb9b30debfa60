// Finds what a command line asks for: a verb to run, or only a text to print.
import { USAGE_EXIT_CODE } from "../errors.ts";
import { type Command, chooseVerb, isGroup, type Verb, type VerbGroup } from "./definition.ts";
import { groupHelp, verbHelp } from "./help.ts";
import { type Inputs, toggle } from "./inputs.ts";
import { assignWords, hasRemainder, splitRosArguments } from "./parse.ts";
import { describeUnknown } from "./unknown-name.ts";

export interface VerbPlan {
  /** Begins each error message, such as `bogie topic echo`. */
  readonly name: string;
  readonly verb: Verb;
  readonly args: readonly string[];
}

/** The text goes to standard output if the exit code is 0, and otherwise to standard error. */
export interface TextPlan {
  readonly text: string;
  readonly code: number;
}

export type Plan = VerbPlan | TextPlan;

/** A `--` that does not close ROS's arguments ends the flags. */
function hasHelpFlag(args: readonly string[]): boolean {
  const { own, ros } = splitRosArguments(args);
  const flags = own.includes("--") ? own.slice(0, own.indexOf("--")) : own;
  return [...flags, ...ros].some((word) => word === "--help" || word === "-h");
}

/** A `--help` among the words that are passed on belongs to the program that gets them. */
function hasHelpFlagBeforeRemainder(args: readonly string[], inputs: Inputs): boolean {
  try {
    return assignWords(args, { ...inputs, help: toggle("", { short: "h" }) }).given.has("help");
  } catch {
    // The mistake is reported when the verb parses its arguments.
    return false;
  }
}

function planVerb(name: string, verb: Verb, args: readonly string[]): Plan {
  const { inputs } = verb;
  const wantsHelp = hasRemainder(inputs) ? hasHelpFlagBeforeRemainder(args, inputs) : hasHelpFlag(args);
  return wantsHelp ? { text: verbHelp(name, verb), code: 0 } : { name, verb, args };
}

async function planGroup(name: string, group: VerbGroup, args: readonly string[]): Promise<Plan> {
  const chosen = chooseVerb(group, args);
  if (chosen?.entry) return planVerb(`${name} ${chosen.word}`, await chosen.entry.load(), chosen.args);
  const helpComesFirst = group.requiresVerb && hasHelpFlag(args);
  if (chosen && !helpComesFirst) {
    const problem = describeUnknown("verb", chosen.word, Object.keys(group.verbs));
    return { text: `${name}: ${problem}`, code: USAGE_EXIT_CODE };
  }
  const defaultVerb = await group.loadDefault?.();
  if (hasHelpFlag(args)) return { text: groupHelp(name, group, defaultVerb), code: 0 };
  if (defaultVerb) return { name, verb: defaultVerb, args };
  const isMistake = args.length > 0 || group.requiresVerb;
  return { text: groupHelp(name, group), code: isMistake ? USAGE_EXIT_CODE : 0 };
}

export async function planCommand(name: string, command: Command, args: readonly string[]): Promise<Plan> {
  return isGroup(command) ? planGroup(name, command, args) : planVerb(name, command, args);
}
