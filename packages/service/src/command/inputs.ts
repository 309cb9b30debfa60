import { UsageError } from "../errors.ts";
import type { Run } from "./run.ts";

/** What a shell is offered for an input: `files`, fixed words, or live names given the words before it. */
export type Completion =
  | "files"
  | readonly string[]
  | ((earlier: Readonly<Record<string, string | undefined>>, run: Run) => Promise<Iterable<string>>);

/** Turns one word into a value, or throws what it expected, such as "a positive number". */
export type Reader<T> = (word: string) => T;

interface Traits {
  /** The letter of the short form. */
  readonly short?: string;
  /** Other long names. */
  readonly aliases?: readonly string[];
  /** The keys of inputs that cannot be given with it. */
  readonly excludes?: readonly string[];
  readonly complete?: Completion;
  /** Accepted, but left out of the help. */
  readonly hidden?: boolean;
}

/** One flag or operand of a verb. A flag's key in the verb's `inputs` is its long name. */
export interface Input<T = unknown> extends Traits {
  readonly isOperand: boolean;
  /** How many words it takes, as argparse's `nargs`. */
  readonly takes: "none" | "one" | "optional" | "many" | "any";
  /** Stands for the value in the help, such as `TOPIC`. */
  readonly label: string;
  readonly help: string;
  /** `words` is undefined if it was not given. `name` is for errors. */
  read(words: readonly string[] | undefined, name: string): T;
}

export type Inputs = Readonly<Record<string, Input>>;
export type Values<Given extends Inputs> = { readonly [Key in keyof Given]: ReturnType<Given[Key]["read"]> };

function readWord<T>(reader: Reader<T>, word: string, name: string): T {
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

export const text: Reader<string> = (word) => word;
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

/** A flag without a value. */
export function toggle(help: string, traits: Traits = {}): Input<boolean> {
  return {
    ...traits,
    isOperand: false,
    takes: "none",
    label: "",
    help,
    read: (words) => words !== undefined,
  };
}

/** A flag with one value. Given twice, the last wins. With `bare`, the value may be left out and is then that. */
export function option<T>(
  label: string,
  reader: Reader<T>,
  help: string,
  traits: Traits & { readonly bare?: T } = {},
): Input<T | undefined> {
  const takes = traits.bare === undefined ? "one" : "optional";
  const read = (words: readonly string[] | undefined, name: string): T | undefined => {
    const word = words?.at(-1);
    return word === undefined ? words && traits.bare : readWord(reader, word, name);
  };
  return { ...traits, isOperand: false, takes, label, help, read };
}

/** A flag whose value is one of a few words. */
export function choice<const Word extends string>(
  words: readonly Word[],
  help: string,
  traits: Traits = {},
): Input<Word | undefined> {
  const reader = (given: string): Word => {
    const found = words.find((word) => word === given);
    if (found === undefined) throw new Error(`one of ${words.join(", ")}`);
    return found;
  };
  return option("WORD", reader, `${help}: ${words.join(", ")}`, { complete: words, ...traits });
}

/** A flag that takes every word up to the next flag, as `--topics /a /b`. Given twice, it adds up. */
export function list<T>(label: string, reader: Reader<T>, help: string, traits: Traits = {}): Input<T[]> {
  const read = (words: readonly string[] = [], name = label): T[] =>
    words.map((word) => readWord(reader, word, name));
  return { ...traits, isOperand: false, takes: "many", label, help, read };
}

export function operand(label: string, help: string, traits: Traits = {}): Input<string> {
  const read = ([word]: readonly string[] = []): string => {
    if (word === undefined) throw new UsageError(`${label} is missing.`);
    return word;
  };
  return { ...traits, isOperand: true, takes: "one", label, help, read };
}

export function optionalOperand(label: string, help: string, traits: Traits = {}): Input<string | undefined> {
  return { ...traits, isOperand: true, takes: "optional", label, help, read: (words) => words?.[0] };
}

/** All the remaining operands. */
export function operands(
  label: string,
  help: string,
  traits: Traits & { readonly required?: boolean } = {},
): Input<readonly string[]> {
  const read = (words: readonly string[] = []): readonly string[] => {
    if (traits.required && words.length === 0) throw new UsageError(`${label} is missing.`);
    return words;
  };
  return { ...traits, isOperand: true, takes: traits.required ? "many" : "any", label, help, read };
}
