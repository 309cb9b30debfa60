// The commands and verbs of `bogie`, with the flags and operands that their help shows.
import { mapConcurrently, outputOf, startBogieOf } from "../checkout.ts";

export interface CommandRecord {
  /** What its help must hold as whole words: flags, their fixed values, and subcommands. */
  readonly words: readonly string[];
  /** Their help counts as part of the command's. */
  readonly subcommands?: readonly string[];
  /** As in the usage line, such as `TOPIC [TYPE] [YAML]`. */
  readonly operands?: string;
}

interface FreeFormHelp {
  readonly subcommands?: readonly string[];
  /** Words to keep that are not flags. */
  readonly words?: readonly string[];
  /** Flags that the help mentions, but that belong to another program. */
  readonly foreign?: readonly string[];
}

/** Commands whose help has no table of verbs or inputs to read, in some release. */
const FREE_FORM: Record<string, FreeFormHelp> = {
  demo: { subcommands: ["chair", "robot"], foreign: ["--ros-args", "-p"] },
  doctor: {},
  foxglove: {},
  keys: { subcommands: ["init", "add", "list"], words: ["rover", "operator", "viewer"], foreign: ["--keys"] },
  link: {},
  native: { subcommands: ["build"] },
  router: { subcommands: ["build"] },
  run: { foreign: ["--ros-args", "-ex", "--args"] },
  station: {},
  status: { foreign: ["--ros-args", "-r"] },
  stop: { foreign: ["--ros-args", "-r"] },
  "run rmw_zenoh_cpp rmw_zenohd": {},
  "run station foxglove": {},
  "run station station": {},
  "run tf2_ros static_transform_publisher": {},
  "run tf2_ros tf2_echo": {},
  "run tf2_tools view_frames": {},
  "run xacro xacro": {},
};

const FLAG = /(?<![\w-])--?[a-z][\w-]*/g;
/** A row of a table of commands or verbs. */
const VERB_ROW = /^ {2}([a-z_]+) {2}/gm;
/** A row of a table of inputs. A short flag stays with its long one, as in `-r, --rate`. */
const FLAG_ROW = /^ {2}((?:-\w, )?--[\w-]+)/gm;
/** The end of the row of a flag that takes one of a few words. */
const CHOICES = /--[\w-]+ WORD\s.*: ([\w, ]+)$/gm;

const captures = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1]);

async function helpOf(checkout: string, command: string, subcommands: readonly string[] = []) {
  let help = "";
  for (const line of [command, ...subcommands.map((subcommand) => `${command} ${subcommand}`)]) {
    help += await outputOf(startBogieOf(checkout, [...line.split(" "), "--help"]));
  }
  return help;
}

function operandsIn(help: string, command: string): string {
  const usage = help.split("\n")[0];
  return usage
    .slice(usage.indexOf(command) + command.length)
    .replace("[options]", "")
    .trim();
}

async function describeCommand(checkout: string, command: string): Promise<[string, CommandRecord][]> {
  const freeForm = FREE_FORM[command];
  const help = await helpOf(checkout, command, freeForm?.subcommands);
  if (freeForm) {
    const { subcommands, words = [], foreign = [] } = freeForm;
    const flags = (help.match(FLAG) ?? []).filter((flag) => !foreign.includes(flag));
    return [[command, { subcommands, words: [...new Set([...(subcommands ?? []), ...words, ...flags])] }]];
  }
  if (help.includes("<verb>")) {
    const verbs = captures(help, VERB_ROW).map((verb) => `${command} ${verb}`);
    return (await mapConcurrently(verbs, (verb) => describeCommand(checkout, verb))).flat();
  }
  const choices = captures(help, CHOICES).flatMap((list) => list.split(", "));
  const words = [...new Set([...captures(help, FLAG_ROW), ...choices])];
  return [[command, { operands: operandsIn(help, command), words }]];
}

export async function describeCommands(checkout: string): Promise<Record<string, CommandRecord>> {
  const listed = captures(await outputOf(startBogieOf(checkout, ["--help"])), VERB_ROW);
  const entries = [];
  for (const command of new Set([...listed, ...Object.keys(FREE_FORM)])) {
    entries.push(...(await describeCommand(checkout, command)));
  }
  return Object.fromEntries(entries);
}

/** The fewest and the most words that operands such as `TOPIC [TYPE] [YAML...]` take. */
function countOperands(operands: string): { fewest: number; most: number } {
  const labels = operands.split(" ").filter(Boolean);
  return {
    fewest: labels.filter((label) => !label.startsWith("[")).length,
    most: operands.includes("...") ? Number.POSITIVE_INFINITY : labels.length,
  };
}

/** Names what a command's help no longer offers. */
export function findHelpChanges(command: string, released: CommandRecord, help: string): string[] {
  const hasWord = (word: string) => new RegExp(`(?<![\\w-])${word}(?![\\w-])`).test(help);
  const problems = released.words.filter((word) => !hasWord(word)).map((word) => `${word} is gone`);
  if (released.operands !== undefined) {
    const operands = operandsIn(help, command);
    const before = countOperands(released.operands);
    const after = countOperands(operands);
    if (after.fewest > before.fewest || after.most < before.most) {
      problems.push(`the operands were "${released.operands}", and are "${operands}"`);
    }
  }
  return problems.map((problem) => `bogie ${command}: ${problem}`);
}

export async function findCommandChanges(checkout: string, released: Record<string, CommandRecord>) {
  const problems = await mapConcurrently(Object.entries(released), ([command, record]) =>
    helpOf(checkout, command, record.subcommands).then(
      (help) => findHelpChanges(command, record, help),
      (error) => [`bogie ${command} --help failed. ${error.message}`],
    ),
  );
  return problems.flat();
}
