// Works out what Tab offers, from the commands' definitions.
import { chooseVerb, isGroup } from "@bogie/service/command/definition";
import { assignWords, longNames } from "@bogie/service/command/parse";
import type { Run } from "@bogie/service/command/run";
import type { Command, Verb } from "@bogie/service/command/verb";
import type { CommandEntry } from "../command-entry.ts";

/** Tells the shell's script to offer file names. */
const FILES = ":files";

/** Every valid ROS name matches, and no character that is special to a shell. Other names are not offered. */
const PLAIN_NAME = /^[\w/][\w/.-]*$/;
/** A message's defaults, which the scripts put in quotes. */
const PLAIN_YAML = /^\{[\w {}[\],:.'+-]*$/;

async function forVerb(
  { inputs }: Verb,
  earlier: readonly string[],
  typed: string,
  run: Run,
): Promise<string[]> {
  if (earlier.includes("--ros-args")) return [FILES];
  const { given, next, flagWithoutValue } = assignWords(earlier, inputs);
  const flags = Object.entries(inputs).filter(([, input]) => !input.isOperand && !input.hidden);
  const canBeFlag = !flagWithoutValue && next?.takes !== "remainder";
  if (canBeFlag && (typed.startsWith("-") || !next)) return [...flags.flatMap(longNames), "--help"];
  const complete = next?.complete ?? [];
  if (complete === "files") return [FILES];
  if (typeof complete !== "function") return [...complete];
  const typedSoFar = Object.fromEntries(Array.from(given, ([key, words]) => [key, words.at(-1)]));
  const found = await complete(typedSoFar, run);
  const isSafe = (word: string): boolean =>
    PLAIN_NAME.test(word) || (next?.label === "YAML" && PLAIN_YAML.test(word));
  return [...found].filter(isSafe);
}

async function forCommand(
  command: Command,
  earlier: readonly string[],
  typed: string,
  run: Run,
): Promise<string[]> {
  if (!isGroup(command)) return forVerb(command, earlier, typed, run);
  const chosen = chooseVerb(command, earlier);
  if (chosen) return chosen.entry ? forVerb(await chosen.entry.load(), chosen.args, typed, run) : [];
  const verbs = Object.keys(command.verbs);
  if (!command.loadDefault) return typed === "" ? verbs : [...verbs, "--help"];
  const forDefault = await forVerb(await command.loadDefault(), earlier, typed, run);
  return earlier.length === 0 ? [...verbs, ...forDefault] : forDefault;
}

async function forProgram(
  commands: readonly CommandEntry[],
  [name, ...earlier]: readonly string[],
  typed: string,
  run: Run,
): Promise<string[]> {
  if (name === undefined || name === "help")
    return [...commands.map((each) => each.name), ...(typed === "" ? [] : ["--help", "--version"])];
  const loaded = await commands.find((each) => each.name === name)?.load();
  return loaded ? forCommand(loaded.command, earlier, typed, run) : [];
}

/** The completions of the last of `words`, which may be empty. An error gives none, as a shell cannot show it. */
export async function candidates(
  commands: readonly CommandEntry[],
  words: readonly string[],
  run: Run,
): Promise<string[]> {
  // bash passes the words with their quotes.
  const typed = (words.at(-1) ?? "").replace(/^["']/, "");
  const earlier = words.slice(0, -1).map((word) => word.replace(/^(["'])(.*)\1$/s, "$2"));
  const found = await forProgram(commands, earlier, typed, run).catch(() => []);
  return [...new Set(found)].filter((word) => word === FILES || word.startsWith(typed)).sort();
}
