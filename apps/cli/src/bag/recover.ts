import { recoverBag } from "@bogie/bag/recover";
import { formatSeconds } from "@bogie/bag/times";
import { option, text } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { UsageError } from "@bogie/service/errors";
import { plural } from "@bogie/util/plural";
import { BAG, warn } from "./shared.ts";

export const verb: Verb = defineVerb({
  description:
    "Copies all that can be read of a cut or damaged bag into a new, whole one. BAG is not changed.",
  inputs: {
    bag: BAG,
    output: option("OUT", text, "The new bag: a folder, or one file if it ends in .mcap", {
      short: "o",
      complete: "files",
    }),
  },
  async run({ bag, output }, run) {
    if (!output) throw new UsageError("-o OUT is missing.");
    const { messageCount, endTime, problems } = await recoverBag(bag, output, { signal: run.signal });
    for (const problem of problems) warn(run, problem);
    const last = messageCount > 0 ? `, up to ${formatSeconds(endTime)},` : "";
    run.print(`Wrote ${plural(messageCount, "message")}${last} to ${output}`);
  },
});
