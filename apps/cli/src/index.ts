import manifest from "../../../package.json" with { type: "json" };
import { COMMANDS } from "./commands.ts";

const HELP = `Usage: bogie <command> [arguments]

${manifest.description}.

${COMMANDS.map(({ name, summary }) => `  ${name.padEnd(12)}${summary}`).join("\n")}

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
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return (await command.load()).main(args);
  const names = COMMANDS.map((candidate) => candidate.name);
  return (await import("@bogie/service/command/unknown-name")).refuseName("bogie", "command", name, names);
}
