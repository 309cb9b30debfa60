// The flags and operands that a verb declares, and the readers that turn their words into values.
import { UsageError } from "../errors.ts";
import type { Run } from "./run.ts";

/** What Tab offers for an input: file names, fixed words, or names looked up from the inputs typed so far. */
export type Completion =
  | "files"
  | readonly string[]
  | ((earlier: Readonly<Record<string, string | undefined>>, run: Run) => Promise<Iterable<string>>);

/** Turns one word into a value, or throws an `Error` that says what it expected, such as "a positive number". */
export type Reader<T> = (word: string) => T;

interface InputOptions {
  /** The letter of the short form. */
  readonly short?: string;
  /** Other long names. */
  readonly aliases?: readonly string[];
  /** The keys of inputs that cannot be given with it. */
  readonly excludes?: readonly string[];
  readonly complete?: Completion;
  /** Accepted, but left out of the help. */
  readonly hidden?: boolean;
  /** The word after this flag is its value even if it looks like a flag. A negative number always is. */
  readonly allowLeadingDash?: boolean;
}

/** One flag or operand of a verb. A flag's key in the verb's `inputs` is its long name. */
export interface Input<T = unknown> extends InputOptions {
  readonly isOperand: boolean;
  /** How many words it takes, as argparse's `nargs`. */
  readonly takes: "none" | "one" | "optional" | "many" | "any" | "remainder";
  /** Stands for the value in the help, such as `TOPIC`. */
  readonly label: string;
  readonly help: string;
  /** `words` is undefined if it was not given. `name` is for errors. */
  read(words: readonly string[] | undefined, name: string): T;
}

export type Inputs = Readonly<Record<string, Input>>;
export type Values<Given extends Inputs> = { readonly [Key in keyof Given]: ReturnType<Given[Key]["read"]> };

/** Reads one word, or throws a `UsageError` in which `name` is the flag or variable that gave it. */
export function readWord<T>(reader: Reader<T>, word: string, name: string): T {
  try {
    return reader(word);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof UsageError) throw error;
    throw new UsageError(`${name} needs ${error.message}, not ${JSON.stringify(word)}.`);
  }
}

function numberReader(expected: string, isValid: (value: number) => boolean): Reader<number> {
  return (word) => {
    const value = word.trim() === "" ? Number.NaN : Number(word);
    if (Number.isFinite(value) && isValid(value)) return value;
    throw new Error(expected);
  };
}

export function numberBetween(least: number, most: number): Reader<number> {
  return numberReader(`a number from ${least} to ${most}`, (value) => value >= least && value <= most);
}

export const text: Reader<string> = (word) => word;
export const finite: Reader<number> = numberReader("a number", () => true);
export const positive: Reader<number> = numberReader("a positive number", (value) => value > 0);
export const notNegative: Reader<number> = numberReader("a number from 0 up", (value) => value >= 0);
export const count: Reader<number> = numberReader(
  "a whole number from 0 up",
  (value) => Number.isSafeInteger(value) && value >= 0,
);
export const positiveCount: Reader<number> = numberReader(
  "a whole number from 1 up",
  (value) => Number.isSafeInteger(value) && value > 0,
);
export const pattern: Reader<RegExp> = (word) => {
  try {
    return new RegExp(word);
  } catch {
    throw new Error("a regular expression");
  }
};

const MAX_PORT = 65_535;

export const port: Reader<number> = (word) => {
  const value = /^\s*\d+\s*$/.test(word) ? Number(word) : 0;
  if (value >= 1 && value <= MAX_PORT) return value;
  throw new Error(`a port from 1 to ${MAX_PORT}`);
};

/** For a server, to which port 0 means any free port. */
export const portOrZero: Reader<number> = (word) => (word === "0" ? 0 : port(word));

/** A flag without a value. */
export function toggle(help: string, options: InputOptions = {}): Input<boolean> {
  return {
    ...options,
    isOperand: false,
    takes: "none",
    label: "",
    help,
    read: (words) => words !== undefined,
  };
}

interface ValueOptions<T> extends InputOptions {
  /** The value if the flag is not given. The help does not add it by itself. */
  readonly default?: T;
  /** The value if the flag is given without one. Unset, the flag needs a value. */
  readonly bare?: T;
}

/** A flag with one value. Given twice, the last wins. */
export function option<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  options: ValueOptions<T> & { readonly default: T },
): Input<T>;
export function option<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  options?: ValueOptions<T>,
): Input<T | undefined>;
export function option<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  options: ValueOptions<T> = {},
): Input<T | undefined> {
  const takes = options.bare === undefined ? "one" : "optional";
  const read = (words: readonly string[] | undefined, name: string): T | undefined => {
    if (words === undefined) return options.default;
    const word = words.at(-1);
    return word === undefined ? options.bare : readWord(reader, word, name);
  };
  return { ...options, isOperand: false, takes, label, help, read };
}

/** A flag whose value is one of a few words. */
export function choice<const Word extends string>(
  words: readonly Word[],
  help: string,
  options: InputOptions = {},
): Input<Word | undefined> {
  const reader = (given: string): Word => {
    const found = words.find((word) => word === given);
    if (found === undefined) throw new Error(`one of ${words.join(", ")}`);
    return found;
  };
  return option("WORD", reader, `${help}: ${words.join(", ")}`, { complete: words, ...options });
}

/** A flag that takes every word up to the next flag, as `--topics /a /b`. Given twice, it adds up. */
export function list<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  options: InputOptions = {},
): Input<T[]> {
  const read = (words: readonly string[] = [], name = label): T[] =>
    words.map((word) => readWord(reader, word, name));
  return { ...options, isOperand: false, takes: "many", label, help, read };
}

/** A flag that takes one value each time it is given, as `--connect a --connect b`. */
export function repeated<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  options: InputOptions = {},
): Input<T[]> {
  return { ...list(label, reader, help, options), takes: "one" };
}

/** A word that is no flag, and must be given. Operands take their words in the order of `inputs`. */
export function operand(label: string, help: string, options: InputOptions = {}): Input<string> {
  const read = ([word]: readonly string[] = []): string => {
    if (word === undefined) throw new UsageError(`${label} is missing.`);
    return word;
  };
  return { ...options, isOperand: true, takes: "one", label, help, read };
}

export function optionalOperand(
  label: string,
  help: string,
  options: InputOptions = {},
): Input<string | undefined> {
  return { ...options, isOperand: true, takes: "optional", label, help, read: (words) => words?.[0] };
}

/** All the remaining operands. */
export function operands(
  label: string,
  help: string,
  options: InputOptions & { readonly required?: boolean } = {},
): Input<readonly string[]> {
  const read = (words: readonly string[] = []): readonly string[] => {
    if (options.required && words.length === 0) throw new UsageError(`${label} is missing.`);
    return words;
  };
  return { ...options, isOperand: true, takes: options.required ? "many" : "any", label, help, read };
}

/**
 * Every word after the operands before it, untouched, to pass on to another program. Flags, `--help`, `--` and
 * `--ros-args` mean nothing here.
 */
export function remainder(label: string, help: string, options: InputOptions = {}): Input<readonly string[]> {
  return { ...options, isOperand: true, takes: "remainder", label, help, read: (words = []) => words };
}
