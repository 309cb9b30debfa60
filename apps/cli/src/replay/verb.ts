import { list, text, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { BAG, useBag } from "../bag/shared.ts";
import { compareWithReplay } from "./compare.ts";
import { describeRun } from "./describe.ts";

export const verb: Verb = defineVerb({
  description:
    "Runs what drive control was told through this release's control law and gate, under the recorded time, and\ncompares the outputs. It exits with 1 if any differs. It needs no router, and publishes nothing.",
  inputs: {
    bag: BAG,
    "params-file": list("FILE", text, "Parameters that replace the recorded ones", { complete: "files" }),
    param: list("NAME:=VALUE", text, "The same, one by one", { short: "p" }),
    json: toggle("Print JSON"),
  },
  async run(values, run) {
    const args = [
      "--ros-args",
      ...values["params-file"].flatMap((file) => ["--params-file", file]),
      ...values.param.flatMap((rule) => ["-p", rule]),
      "--",
      ...run.rosArguments,
    ];
    const runs = await compareWithReplay(await useBag(run, values.bag), args, run.signal);
    const same = runs.every(({ differingSteps }) => differingSteps === 0);
    if (values.json) run.printJson({ same, runs });
    else for (const line of runs.flatMap(describeRun)) run.print(printableLine(line));
    return same ? 0 : 1;
  },
});
