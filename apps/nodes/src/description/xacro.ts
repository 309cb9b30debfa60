import { writeFileSync } from "node:fs";
import { formatXml } from "@bogie/description";
import { attempt, type Main, runCommand, UsageError } from "@bogie/service";
import { loadDescription } from "./description-file.ts";

const HELP = `Usage: bogie run xacro xacro FILE [name:=value...] [-o OUTPUT]

Expands a xacro file, and prints the XML or writes it to OUTPUT.`;

async function expand(args: readonly string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);
  const at = args.indexOf("-o");
  const output = at < 0 ? undefined : args[at + 1];
  const [path, ...assignments] = (at < 0 ? args : args.toSpliced(at, 2)).filter(
    (word) => word !== "--inorder",
  );
  if (!path || (at >= 0 && !output)) throw new UsageError(HELP);
  const xml = formatXml(loadDescription(path, assignments));
  if (output) writeFileSync(output, xml);
  else await new Promise((done) => process.stdout.write(xml, done));
}

export const main: Main = (args) =>
  runCommand(
    "xacro",
    attempt(() => expand(args)),
  );
