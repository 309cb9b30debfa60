// Parses a verb's arguments by the rules of Python's argparse, which `ros2` uses.
import { UsageError } from "../errors.ts";
import type { Input, Inputs, Values } from "./inputs.ts";
import { likelyName } from "./unknown-name.ts";

type Entry = readonly [key: string, input: Input];

export interface ParseOptions {
  /** Whether a flag may be shortened to a prefix that no other flag shares. Default true. */
  readonly allowAbbreviations?: boolean;
}

export interface AssignedWords {
  /** The words that each input was given. */
  readonly given: ReadonlyMap<string, readonly string[]>;
  /** The input that one more word would go to. */
  readonly next: Input | undefined;
  /** The flag that the command line ends on, if it still lacks its value. */
  readonly flagWithoutValue: string | undefined;
}

interface GivenFlag {
  readonly flag: Entry;
  /** The value in the same word, as in `--rate=5` or `-r5`. */
  readonly attachedValue?: string | undefined;
}

/** Whether `word` is a long flag whose value is the next word. */
function awaitsValue(word: string | undefined, inputs: Inputs): boolean {
  return Object.entries(inputs).some(
    (entry) => !entry[1].isOperand && entry[1].takes === "one" && longNames(entry).includes(word ?? ""),
  );
}

/** Splits off the words from `--ros-args` to `--`, which are ROS's. */
export function splitRosArguments(
  args: readonly string[],
  options: { readonly allowBareRemappings?: boolean; readonly inputs?: Inputs } = {},
): { own: string[]; ros: string[] } {
  const own: string[] = [];
  const ros: string[] = [];
  let isRos = false;
  for (const word of args) {
    if (word === "--ros-args") isRos = true;
    const looksLikeRemapping = word.includes(":=") && !word.startsWith("-");
    const isRemapping =
      options.allowBareRemappings && looksLikeRemapping && !awaitsValue(own.at(-1), options.inputs ?? {});
    if (isRos || isRemapping) ros.push(word);
    else own.push(word);
    if (word === "--") isRos = false;
  }
  return { own, ros };
}

export function hasRemainder(inputs: Inputs): boolean {
  return Object.values(inputs).some(({ takes }) => takes === "remainder");
}

export function longNames([key, { aliases = [] }]: Entry): string[] {
  return [key, ...aliases].map((name) => `--${name}`);
}

function findLongFlag(flags: readonly Entry[], typed: string, options: ParseOptions): Entry {
  const exact = flags.find((flag) => longNames(flag).includes(typed));
  if (exact) return exact;
  if (options.allowAbbreviations !== false) {
    const matches = flags.filter((flag) => longNames(flag).some((name) => name.startsWith(typed)));
    if (matches.length > 1)
      throw new UsageError(`${typed} could be ${matches.flatMap(longNames).join(" or ")}.`);
    if (matches[0]) return matches[0];
  }
  const keys = flags.map(([key]) => key);
  const nearest = likelyName(typed.slice("--".length), keys);
  const hint = nearest ? `Did you mean --${nearest}?` : "--help lists them.";
  throw new UsageError(`there is no option ${JSON.stringify(typed)}. ${hint}`);
}

/** The flags in one word: one for `--rate=5`, and two for `-tc`. */
function readFlags(flags: readonly Entry[], word: string, options: ParseOptions): GivenFlag[] {
  if (word.startsWith("--")) {
    const [, name = word, attachedValue] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    return [{ flag: findLongFlag(flags, name, options), attachedValue }];
  }
  const flag = flags.find(([, { short }]) => short === word[1]);
  if (!flag)
    throw new UsageError(`there is no option ${JSON.stringify(word.slice(0, 2))}. --help lists them.`);
  const rest = word.slice(2);
  if (rest === "") return [{ flag }];
  const [, { takes }] = flag;
  if (takes === "none") return [{ flag }, ...readFlags(flags, `-${rest}`, options)];
  return [{ flag, attachedValue: rest.replace(/^=/, "") }];
}

/** Negative numbers and YAML such as `- 1` are values, unless a short flag such as `-1` has that digit. */
function isFlag(flags: readonly Entry[], word: string): boolean {
  if (/^--[\w-]+=/.test(word)) return true;
  if (!/^-\S+$/.test(word)) return false;
  const looksLikeNumber = /^-[\d.]/.test(word);
  return !looksLikeNumber || flags.some(([, { short }]) => short === word[1]);
}

/** Returns the words of a command line to their inputs, one at a time. */
class WordAssigner implements AssignedWords {
  readonly given = new Map<string, string[]>();
  flagWithoutValue: string | undefined;
  readonly #flags: readonly Entry[];
  readonly #options: ParseOptions;
  /** The operands that can still take a word, in order. */
  readonly #operands: Entry[];
  /** The flag that takes the next value. */
  #openFlag: Entry | undefined;
  #isAfterDoubleDash = false;

  constructor(inputs: Inputs, options: ParseOptions) {
    const entries = Object.entries(inputs);
    this.#flags = entries.filter(([, input]) => !input.isOperand);
    this.#operands = entries.filter(([, input]) => input.isOperand);
    this.#options = options;
  }

  get next(): Input | undefined {
    return this.#receiver?.[1];
  }

  add(word: string): void {
    const mustBeValue = this.#isAfterDoubleDash || this.next?.takes === "remainder" || this.#takesAnyWord;
    const isValue = mustBeValue || (word !== "--" && !isFlag(this.#flags, word));
    if (isValue) {
      this.#addValue(word);
      return;
    }
    if (this.flagWithoutValue) throw new UsageError(`${this.flagWithoutValue} needs a value.`);
    this.#openFlag = undefined;
    if (word === "--") this.#isAfterDoubleDash = true;
    else for (const flag of readFlags(this.#flags, word, this.#options)) this.#addFlag(flag);
  }

  get #receiver(): Entry | undefined {
    return this.#openFlag ?? this.#operands[0];
  }

  get #takesAnyWord(): boolean {
    return this.flagWithoutValue !== undefined && this.next?.allowLeadingDash === true;
  }

  #wordsOf(key: string): string[] {
    const words = this.given.get(key) ?? [];
    this.given.set(key, words);
    return words;
  }

  #addFlag({ flag, attachedValue }: GivenFlag): void {
    const [key, { takes }] = flag;
    const words = this.#wordsOf(key);
    if (attachedValue !== undefined) {
      if (takes === "none") throw new UsageError(`--${key} takes no value.`);
      words.push(attachedValue);
    } else if (takes !== "none") {
      this.#openFlag = flag;
      if (takes !== "optional") this.flagWithoutValue = `--${key}`;
    }
  }

  #addValue(word: string): void {
    if (!this.#receiver) throw new UsageError(`unexpected argument ${JSON.stringify(word)}.`);
    const [key, { takes }] = this.#receiver;
    this.#wordsOf(key).push(word);
    this.flagWithoutValue = undefined;
    const isFull = takes === "one" || takes === "optional";
    if (!isFull) return;
    if (this.#openFlag) this.#openFlag = undefined;
    else this.#operands.shift();
  }
}

/** Returns each word to its input, without checking the values. */
export function assignWords(
  args: readonly string[],
  inputs: Inputs,
  options: ParseOptions = {},
): AssignedWords {
  const assigner = new WordAssigner(inputs, options);
  for (const word of args) assigner.add(word);
  return assigner;
}

/** The values of `inputs` in `args`, read as `ros2` reads them. A mistake throws a `UsageError`. */
export function parseInputs<Given extends Inputs>(
  args: readonly string[],
  inputs: Given,
  options?: ParseOptions,
): Values<Given>;
export function parseInputs(args: readonly string[], inputs: Inputs, options?: ParseOptions): Values<Inputs> {
  const { given, flagWithoutValue } = assignWords(args, inputs, options);
  if (flagWithoutValue) throw new UsageError(`${flagWithoutValue} needs a value.`);
  const nameOf = (key: string): string => (inputs[key]?.isOperand ? inputs[key].label : `--${key}`);
  for (const key of given.keys()) {
    const other = inputs[key]?.excludes?.find((excluded) => given.has(excluded));
    if (other) throw new UsageError(`${nameOf(key)} cannot be used with ${nameOf(other)}.`);
  }
  return Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [key, input.read(given.get(key), nameOf(key))]),
  );
}
