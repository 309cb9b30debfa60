// `bogie keys`: makes a team's certificate authority, and a folder of keys for each machine.
import { join, resolve } from "node:path";
import { isRole, ROLES } from "@bogie/network/keys";
import { addMember, initTeam, isMemberName, listMembers } from "@bogie/network/keys/issue";
import { option, optionalOperand, text } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type VerbGroup } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";

const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 3650;
const MAX_DAYS = 36_500;
const ROLE_WIDTH = Math.max(...ROLES.map((role) => role.length));

const DIR = option("DIR", text, "The authority's folder (default: keys)", {
  default: "keys",
  complete: "files",
});
const EXACT_FLAGS_ONLY = { allowAbbreviations: false, allowRosArguments: false };

const formatDay = (date: Date): string => date.toISOString().slice(0, "YYYY-MM-DD".length);

function readDays(word: string): number {
  const days = Number(word);
  if (/^\d+$/.test(word) && days >= 1 && days <= MAX_DAYS) return days;
  throw new Error(`a whole number from 1 to ${MAX_DAYS}`);
}

const init = defineVerb({
  description: "Makes the team's authority. Keep its folder off the rover, and make a backup.",
  inputs: { dir: DIR },
  ...EXACT_FLAGS_ONLY,
  async run({ dir }, run) {
    const team = await run.unlessStopped(initTeam(dir));
    run.print(
      `Made the authority of team ${team} in ${resolve(dir)}. Whoever has it can make keys that drive.`,
    );
    run.print("Next: bogie keys add rover NAME, and bogie keys add operator NAME");
  },
});

const add = defineVerb({
  usage: [`bogie keys add ${ROLES.join("|")} NAME [options]`],
  description: "Makes the folder DIR/NAME. Copy it to that machine, for bogie router --keys.",
  // The operands are checked below, where the error can say what they should be.
  inputs: {
    role: optionalOperand("ROLE", "A rover or an operator may do anything. A viewer may only read", {
      complete: ROLES,
    }),
    name: optionalOperand("NAME", "The machine's name"),
    dir: DIR,
    days: option("N", readDays, `How long the certificate is good for (default ${DEFAULT_DAYS})`, {
      default: DEFAULT_DAYS,
    }),
  },
  ...EXACT_FLAGS_ONLY,
  async run({ role, name, dir, days }, run) {
    if (!isRole(role)) throw new UsageError(`add needs a role, one of ${ROLES.join(", ")}, and then a name.`);
    if (name === undefined || !isMemberName(name)) {
      const given = name === undefined ? "" : `, not ${JSON.stringify(name)}`;
      throw new UsageError(
        `add needs a name of up to 63 letters, digits, _ and -, such as ${role}-1${given}.`,
      );
    }
    const member = { role, name, expires: new Date(Date.now() + days * DAY_MS) };
    const { expires } = await run.unlessStopped(addMember(dir, member));
    run.print(`Made ${join(dir, name)}, the keys of ${role} ${name}, good until ${formatDay(expires)}.`);
    run.print("Copy that folder to its machine, and there run: bogie router --keys FOLDER");
  },
});

const list = defineVerb({
  description: "Lists the keys in the authority's folder, each with its role and the day that it expires.",
  inputs: { dir: DIR },
  ...EXACT_FLAGS_ONLY,
  run({ dir }, run) {
    const members = listMembers(dir);
    const width = Math.max(...members.map(({ name }) => name.length));
    for (const { role, name, expires } of members) {
      const state = expires.getTime() < Date.now() ? "EXPIRED" : "until";
      run.print(
        printableLine(`${name.padEnd(width)}  ${role.padEnd(ROLE_WIDTH)}  ${state} ${formatDay(expires)}`),
      );
    }
    if (members.length === 0) run.print("No keys yet. Make some with bogie keys add.");
  },
});

export const command: VerbGroup = {
  verbs: {
    init: { summary: "Make the team's authority", load: async () => init },
    add: { summary: "Make the keys of one rover, operator or viewer", load: async () => add },
    list: { summary: "List the keys that were made", load: async () => list },
  },
  epilogue: "Nothing is ever overwritten.",
  requiresVerb: true,
  flagsWithValue: ["--dir", "--days"],
};

export const main: Main = createMain("bogie keys", command);
