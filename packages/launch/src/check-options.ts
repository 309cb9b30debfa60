import { checkOptionNames } from "@bogie/core/options";
import { LaunchError } from "./errors.ts";

/** Timers overflow at 2^31 ms, and two of these may be added. */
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

const KINDS: Record<Kind, [expected: string, allows: (value: unknown) => boolean]> = {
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

/** For each option, its kind or its choices. */
export type OptionKinds<Options> = Record<keyof Options, Kind | readonly unknown[]>;

/** A launch file's types are stripped and never checked, so its mistakes must be caught as it runs. */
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
    const [expected, allows] =
      typeof kind === "string" ? KINDS[kind] : [kind.join(" or "), (item: unknown) => kind.includes(item)];
    if (!allows(value)) throw new LaunchError(`'${name}' of ${what} must be ${expected}`);
  }
}
