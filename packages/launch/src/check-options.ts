import { checkOptionNames } from "@bogie/core/options";
import { LaunchError } from "./errors.ts";

/** Half of the 2^31 ms at which timers overflow, because the waits for SIGTERM and SIGKILL are added together. */
export const MAX_DURATION_MS: number = 2 ** 30 - 1;

const isText = (value: unknown): boolean => typeof value === "string";
const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isDuration = (value: unknown): boolean =>
  typeof value === "number" && value >= 0 && value <= MAX_DURATION_MS;

type Kind =
  | "text"
  | "words"
  | "names"
  | "environment"
  | "duration"
  | "limit"
  | "readiness"
  | "scalar"
  | "object"
  | "parameters"
  | "actions";

type Rule = readonly [expected: string, allows: (value: unknown) => boolean];

const KINDS: Record<Kind, Rule> = {
  text: ["a string", isText],
  words: ["a list of strings", (value) => Array.isArray(value) && value.every(isText)],
  names: ["an object of strings", (value) => isObject(value) && Object.values(value).every(isText)],
  environment: [
    "an object of strings",
    (value) => isObject(value) && Object.values(value).every((item) => item === undefined || isText(item)),
  ],
  duration: [`a number from 0 to ${MAX_DURATION_MS}`, isDuration],
  limit: [
    `Infinity or a number from 0 to ${MAX_DURATION_MS}`,
    (value) => value === Infinity || isDuration(value),
  ],
  readiness: ['a regular expression or "signal"', (value) => value === "signal" || value instanceof RegExp],
  scalar: ["a string, number or boolean", (value) => ["string", "number", "boolean"].includes(typeof value)],
  object: ["an object", isObject],
  parameters: [
    "an object, a path or a list of those",
    (value) => [value].flat().every((item) => isText(item) || isObject(item)),
  ],
  actions: ["a list of actions", (value) => Array.isArray(value) || typeof value === "function"],
};

function ruleFor(kind: Kind | readonly unknown[]): Rule {
  if (typeof kind === "string") return KINDS[kind];
  return [kind.join(" or "), (value) => kind.includes(value)];
}

/** For each option, the name of its kind or a list of its allowed values. */
export type OptionKinds<Options> = Record<keyof Options, Kind | readonly unknown[]>;

/** Throws if an option is unknown, missing or of the wrong type. No compiler checks a launch file before it runs. */
export function checkOptions(
  what: string,
  options: unknown,
  kinds: OptionKinds<Record<string, unknown>>,
  required: readonly string[] = [],
): void {
  if (!isObject(options)) throw new LaunchError(`${what} takes an object of options`);
  checkOptionNames(what, options, Object.keys(kinds));
  const given = new Map(Object.entries(options));
  for (const [name, kind] of Object.entries(kinds)) {
    const value = given.get(name);
    if (value === undefined && !required.includes(name)) continue;
    const [expected, allows] = ruleFor(kind);
    if (!allows(value)) throw new LaunchError(`'${name}' of ${what} must be ${expected}`);
  }
}
