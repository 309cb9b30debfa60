import { operands, option, text } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { generate } from "./generate.ts";

export const generateVerb: Verb = defineVerb({
  description: "Reads .msg, .srv and .action files, and writes PACKAGE.mjs with its types in PACKAGE.d.mts.",
  inputs: {
    folders: operands("DIR", "An interface package, or a folder with some below it", {
      required: true,
      complete: "files",
    }),
    out: option("FOLDER", text, "Where to write them. Default: interfaces", { complete: "files" }),
  },
  run({ folders, out = "interfaces" }, run) {
    for (const file of generate(folders, out)) run.print(file);
  },
});
