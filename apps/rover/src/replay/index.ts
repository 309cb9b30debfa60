// `bogie replay`: checks that this release's drive control gives the outputs that a bag recorded.
import { openBag } from "@bogie/bag/bag";
import { list, operand, text, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { compareWithReplay } from "./compare.ts";
import { describeRun } from "./describe.ts";

export const command: Verb = defineVerb({
  description:
    "Runs what drive control was told through this release's control law and gate, under the recorded time, and\ncompares the outputs. It exits with 1 if any differs. It needs no router, and publishes nothing.",
  inputs: {
    bag: operand("BAG", "A bag's folder, or one of its files", { complete: "files" }),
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
    const bag = await openBag(values.bag);
    run.defer(() => bag.close());
    for (const problem of bag.problems) run.warn(`[WARN] ${printableLine(problem)}`);
    const runs = await compareWithReplay(bag, args, run.signal);
    const same = runs.every(({ differingSteps }) => differingSteps === 0);
    if (values.json) run.printJson({ same, runs });
    else for (const line of runs.flatMap(describeRun)) run.print(printableLine(line));
    return same ? 0 : 1;
  },
});

export const main: Main = createMain("bogie replay", command);
