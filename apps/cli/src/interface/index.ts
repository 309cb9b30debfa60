import { parseArgs } from "node:util";
import { attempt, runCommand, toError, UsageError } from "@bogie/service";
import { refuseName } from "../unknown-name.ts";
import { generate } from "./generate.ts";

const HELP = `Usage: bogie interface generate DIR... [--out FOLDER]

Reads the .msg, .srv and .action files of an interface package, or of every package below DIR, and writes
PACKAGE.mjs with its types in PACKAGE.d.mts.

  --out FOLDER  Where to write them. Default: interfaces`;

function readArguments(args: string[]): { folders: string[]; out: string } {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { out: { type: "string", default: "interfaces" } },
    });
    if (positionals.length === 0) throw new Error("name the folder of an interface package");
    return { folders: positionals, out: values.out };
  } catch (error) {
    throw new UsageError(toError(error).message);
  }
}

export async function main([verb, ...args]: readonly string[]): Promise<number> {
  if (verb === undefined || [verb, ...args].some((word) => word === "--help" || word === "-h")) {
    console.log(HELP);
    return 0;
  }
  if (verb !== "generate") return refuseName("bogie interface", "verb", verb, ["generate"]);
  return runCommand(
    "bogie interface generate",
    attempt(() => {
      const { folders, out } = readArguments(args);
      for (const file of generate(folders, out)) console.log(file);
    }),
  );
}
