import { join, resolve } from "node:path";
import { isRole, ROLES } from "@bogie/network/keys";
import { addMember, initTeam, isMemberName, listMembers } from "@bogie/network/keys/issue";
import { attempt, parseFlags, runCommand, UsageError } from "@bogie/service";
import { printableLine } from "@bogie/util/printable";

const HELP = `Usage: bogie keys init [--dir DIR]
       bogie keys add rover|operator|viewer NAME [--dir DIR] [--days N]
       bogie keys list [--dir DIR]

init makes the team's authority. Keep its folder off the rover, and make a backup.
add makes the folder DIR/NAME. Copy it to that machine, for bogie router --keys.
A rover or an operator may do anything. A viewer may only read. Nothing is ever overwritten.

  --dir DIR  The authority's folder (default: keys)
  --days N   How long the certificate is good for (default 3650)`;

const DIR = { dir: { type: "string", default: "keys" } } as const;
const DAY_MS = 86_400_000;
const MAX_DAYS = 36_500;

const day = (date: Date): string => date.toISOString().slice(0, 10);

/** Splits off the arguments that are neither a flag nor its value. Every flag here takes one. */
function split(args: readonly string[]): { words: string[]; flags: string[] } {
  const isFlag = (index: number) => args[index]?.startsWith("-") || /^--[^=]+$/.test(args[index - 1] ?? "");
  return {
    words: args.filter((_, index) => !isFlag(index)),
    flags: args.filter((_, index) => isFlag(index)),
  };
}

async function init(flags: readonly string[]): Promise<void> {
  const { dir } = parseFlags(flags, DIR);
  const team = await initTeam(dir);
  console.log(
    `Made the authority of team ${team} in ${resolve(dir)}. Whoever has it can make keys that drive.`,
  );
  console.log("Next: bogie keys add rover NAME, and bogie keys add operator NAME");
}

async function add([role, name]: readonly string[], flags: readonly string[]): Promise<void> {
  const { dir, days } = parseFlags(flags, { ...DIR, days: { type: "string", default: "3650" } });
  if (!isRole(role)) throw new UsageError(`add needs a role, one of ${ROLES.join(", ")}, and then a name.`);
  if (name === undefined || !isMemberName(name)) {
    throw new UsageError(
      `add needs a name of up to 63 letters, digits, _ and -, such as ${role}-1${name === undefined ? "" : `, not ${JSON.stringify(name)}`}.`,
    );
  }
  if (!/^\d+$/.test(days) || Number(days) < 1 || Number(days) > MAX_DAYS) {
    throw new UsageError(`--days needs a whole number from 1 to ${MAX_DAYS}, not ${JSON.stringify(days)}.`);
  }
  const { expires } = await addMember(dir, {
    role,
    name,
    expires: new Date(Date.now() + Number(days) * DAY_MS),
  });
  console.log(`Made ${join(dir, name)}, the keys of ${role} ${name}, good until ${day(expires)}.`);
  console.log("Copy that folder to its machine, and there run: bogie router --keys FOLDER");
}

function list(flags: readonly string[]): void {
  const members = listMembers(parseFlags(flags, DIR).dir);
  const width = Math.max(...members.map(({ name }) => name.length));
  for (const { role, name, expires } of members) {
    const state = expires.getTime() < Date.now() ? "EXPIRED" : "until";
    console.log(printableLine(`${name.padEnd(width)}  ${role.padEnd(8)}  ${state} ${day(expires)}`));
  }
  if (members.length === 0) console.log("No keys yet. Make some with bogie keys add.");
}

async function run(args: readonly string[]): Promise<void> {
  const { words, flags } = split(args);
  const [verb, ...rest] = words;
  if (verb === "add" && rest.length <= 2) return add(rest, flags);
  if (verb === "init" && rest.length === 0) return init(flags);
  if (verb === "list" && rest.length === 0) return list(flags);
  const given = verb === undefined ? "" : `, not ${JSON.stringify(words.join(" "))}`;
  throw new UsageError(`say init, add ROLE NAME or list${given}. See bogie keys --help.`);
}

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  return runCommand(
    "bogie keys",
    attempt(() => run(args)),
  );
}
