import { UsageError } from "../errors.ts";
import type { Input, Inputs, Values } from "./inputs.ts";
import { likelyName } from "./unknown-name.ts";

type Entry = readonly [key: string, input: Input];

export interface Sorted {
  /** The words that each input was given. */
  readonly given: ReadonlyMap<string, readonly string[]>;
  /** The input that one more word would go to. */
  readonly next: Input | undefined;
  /** The flag that the command line ends on, if it still lacks its value. */
  readonly unfinished: string | undefined;
}

/** Splits off the words from `--ros-args` to `--`, which are ROS's. */
export function splitRosArguments(args: readonly string[]): { own: string[]; ros: string[] } {
  const own: string[] = [];
  const ros: string[] = [];
  let isRos = false;
  for (const word of args) {
    isRos ||= word === "--ros-args";
    (isRos ? ros : own).push(word);
    isRos &&= word !== "--";
  }
  return { own, ros };
}

export const longNames = ([key, { aliases = [] }]: Entry): string[] =>
  [key, ...aliases].map((name) => `--${name}`);

/** As argparse, takes any start of a name that no other flag shares. */
function findLong(flags: readonly Entry[], typed: string): Entry {
  const exact = flags.find((flag) => longNames(flag).includes(typed));
  const started = flags.filter((flag) => longNames(flag).some((name) => name.startsWith(typed)));
  const found = exact ?? (started.length === 1 ? started[0] : undefined);
  if (found) return found;
  if (started.length > 1)
    throw new UsageError(`${typed} could be ${started.flatMap(longNames).join(" or ")}.`);
  const nearest = likelyName(
    typed.slice(2),
    flags.map(([key]) => key),
  );
  const hint = nearest ? `Did you mean --${nearest}?` : "--help lists them.";
  throw new UsageError(`there is no option ${JSON.stringify(typed)}. ${hint}`);
}

/** The flags in one word, such as `--rate=5` or `-tc`, each with the value attached to it. */
function readFlags(flags: readonly Entry[], word: string): (readonly [Entry, string | undefined])[] {
  if (word.startsWith("--")) {
    const [, name = word, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    return [[findLong(flags, name), value]];
  }
  const flag = flags.find(([, { short }]) => short === word[1]);
  if (!flag)
    throw new UsageError(`there is no option ${JSON.stringify(word.slice(0, 2))}. --help lists them.`);
  const rest = word.slice(2);
  if (rest === "") return [[flag, undefined]];
  return flag[1].takes === "none"
    ? [[flag, undefined], ...readFlags(flags, `-${rest}`)]
    : [[flag, rest.replace(/^=/, "")]];
}

/** Negative numbers and YAML such as `- 1` are values, though `-1` may be a flag. */
function isFlag(flags: readonly Entry[], word: string): boolean {
  if (/^--[\w-]+=/.test(word)) return true;
  if (!/^-\S+$/.test(word)) return false;
  return !/^-[\d.]/.test(word) || flags.some(([, { short }]) => short === word[1]);
}

/** Gives each word to its input, by argparse's rules, without judging the values. */
export function sortWords(args: readonly string[], inputs: Inputs): Sorted {
  const entries = Object.entries(inputs);
  const flags = entries.filter(([, input]) => !input.isOperand);
  const free = entries.filter(([, input]) => input.isOperand);
  const given = new Map<string, string[]>();
  const wordsOf = (key: string): string[] => {
    const words = given.get(key) ?? [];
    given.set(key, words);
    return words;
  };
  const takesMore = ([, { takes }]: Entry): boolean => takes === "many" || takes === "any";
  let open: Entry | undefined;
  let unfinished: string | undefined;
  let onlyOperands = false;

  for (const word of args) {
    if (!onlyOperands && (word === "--" || isFlag(flags, word))) {
      if (unfinished) throw new UsageError(`${unfinished} needs a value.`);
      open = undefined;
      onlyOperands = word === "--";
      for (const [flag, value] of onlyOperands ? [] : readFlags(flags, word)) {
        const [key, { takes }] = flag;
        if (takes === "none" && value !== undefined) throw new UsageError(`--${key} takes no value.`);
        wordsOf(key).push(...(value === undefined ? [] : [value]));
        open = takes === "none" || value !== undefined ? undefined : flag;
        unfinished = open && takes !== "optional" ? `--${key}` : undefined;
      }
      continue;
    }
    const taker = open ?? free[0];
    if (!taker) throw new UsageError(`unexpected argument ${JSON.stringify(word)}.`);
    wordsOf(taker[0]).push(word);
    unfinished = undefined;
    if (takesMore(taker)) continue;
    if (open) open = undefined;
    else free.shift();
  }
  return { given, next: (open ?? free[0])?.[1], unfinished };
}

/** The values of `inputs` in `args`, read as `ros2` reads them. Anything amiss throws a `UsageError`. */
export function parseInputs<Given extends Inputs>(args: readonly string[], inputs: Given): Values<Given>;
export function parseInputs(args: readonly string[], inputs: Inputs): Values<Inputs> {
  const { given, unfinished } = sortWords(args, inputs);
  if (unfinished) throw new UsageError(`${unfinished} needs a value.`);
  const nameOf = (key: string): string => (inputs[key]?.isOperand ? inputs[key].label : `--${key}`);
  for (const key of given.keys()) {
    const other = inputs[key]?.excludes?.find((excluded) => given.has(excluded));
    if (other) throw new UsageError(`${nameOf(key)} cannot be used with ${nameOf(other)}.`);
  }
  return Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [key, input.read(given.get(key), nameOf(key))]),
  );
}
