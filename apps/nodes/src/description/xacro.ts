import { writeFileSync } from "node:fs";
import { formatXml } from "@bogie/description";
import { operands, option, optionalOperand, text, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { loadDescription } from "./description-file.ts";

const USAGE = "bogie run xacro xacro FILE [name:=value...] [-o OUTPUT]";
const DESCRIPTION = "Expands a xacro file, and prints the XML or writes it to OUTPUT.";

export const command: Verb = defineVerb({
  description: DESCRIPTION,
  usage: [USAGE],
  allowAbbreviations: false,
  allowRosArguments: false,
  inputs: {
    // Optional here, so that a missing file is answered with the usage.
    file: optionalOperand("FILE", "A xacro or URDF file", { complete: "files" }),
    assignments: operands("name:=value", "Sets one of the file's arguments"),
    output: option("OUTPUT", text, "The file to write", {
      short: "o",
      allowLeadingDash: true,
      complete: "files",
    }),
    inorder: toggle("Has no effect. Old launch files pass it", { hidden: true }),
  },
  async run({ file, assignments, output }, run) {
    if (!file || output === "") throw new UsageError(`Usage: ${USAGE}\n\n${DESCRIPTION}`);
    const xml = formatXml(loadDescription(file, assignments));
    if (output) writeFileSync(output, xml);
    else await run.unlessStopped(new Promise((resolve) => run.host.stdout.write(xml, resolve)));
  },
});

export const main: Main = createMain("xacro", command);
