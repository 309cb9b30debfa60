// Hands a command line to its command. `bogie --help` and every service start here, so it imports little.
import manifest from "../../../package.json" with { type: "json" };
import { COMMANDS } from "./commands.ts";
import { findOwnExecutable, runOwnExecutable } from "./own-executable.ts";

const NAME_WIDTH = 12;

const HELP = `Usage: bogie <command> [arguments]

${manifest.description}.

${COMMANDS.map(({ name, summary }) => `  ${name.padEnd(NAME_WIDTH)}${summary}`).join("\n")}

bogie <command> --help describes a command, and bogie --version prints the version.`;

export async function main([name, ...args]: readonly string[]): Promise<number> {
  if (name === "help" && args[0] !== undefined) return main([args[0], "--help"]);
  if (name === undefined || ["help", "--help", "-h"].includes(name)) {
    console.log(HELP);
    return 0;
  }
  if (name === "--version") {
    console.log(manifest.version);
    return 0;
  }
  if (name === "run") {
    // Bogie's own executables start without the parser and without a search of the disk, so that no stray
    // file can slow down or replace a drive service.
    const [packageName, executableName, ...rest] = args;
    const executable = findOwnExecutable(packageName, executableName);
    if (executable) return runOwnExecutable(executable, rest);
  }
  const entry = COMMANDS.find((candidate) => candidate.name === name);
  if (entry) {
    const command = await entry.load();
    return command.main(args);
  }
  const { describeUnknown } = await import("@bogie/service/command/unknown-name");
  const names = COMMANDS.map((candidate) => candidate.name);
  console.error(`bogie: ${describeUnknown("command", name, names)}`);
  return 2;
}
