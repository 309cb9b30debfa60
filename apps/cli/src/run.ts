// `bogie run`. One of Bogie's own executables, named without options, starts without this file: see index.ts.
import { verbHelp } from "@bogie/service/command/help";
import { type Completion, option, optionalOperand, remainder, text } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { EXECUTABLES } from "./executables.ts";
import { completePackages, openCatalogue } from "./pkg/catalogue.ts";
import { runProgram } from "./pkg/run-program.ts";

const NAME = "bogie run";

const ownExecutables = EXECUTABLES.map((row) => `  ${NAME} ${row.package} ${row.name}`).sort();

const completeExecutables: Completion = async ({ package: packageName = "" }, { host }) =>
  openCatalogue({ env: host.env }).programs(packageName).keys();

export const command: Verb = defineVerb({
  usage: [`${NAME} [--prefix WORDS] <package> <executable> [arguments] [--ros-args ...]`],
  description:
    "Runs an executable of Bogie, of your own packages or of a sourced ROS installation, and gives its exit code.",
  epilogue: `bogie pkg executables lists them all. Bogie's own are:\n\n${ownExecutables.join("\n")}`,
  // The operands are checked later, where the error can list what there is to choose from.
  inputs: {
    package: optionalOperand("PACKAGE", "", { hidden: true, complete: completePackages }),
    executable: optionalOperand("EXECUTABLE", "", { hidden: true, complete: completeExecutables }),
    args: remainder("ARGUMENT", "", { hidden: true, complete: "files" }),
    prefix: option("WORDS", text, "Put these before the command, such as 'gdb -ex run --args'", {
      allowLeadingDash: true,
    }),
  },
  allowAbbreviations: false,
  // Bogie's executables and users' scripts run in this same process, so signals and the exit code are their own.
  handsOverProcess: true,
  run({ package: packageName, executable, args, prefix }, run) {
    if (packageName !== undefined) return runProgram({ packageName, executable, args, prefix });
    run.warn(verbHelp(NAME, command));
    return 2;
  },
});

export const main: Main = createMain(NAME, command);
