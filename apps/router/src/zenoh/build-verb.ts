import { toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { buildRouter, findOrBuildRouter } from "./binary/build.ts";
import { findRouter } from "./binary/locate.ts";

export const build: Verb = defineVerb({
  description: "Builds the Zenoh router with cargo if there is none, and prints its path.",
  inputs: { release: toggle("Build the optimised router, which is then preferred") },
  allowAbbreviations: false,
  allowRosArguments: false,
  async run({ release }, run) {
    const building = release ? buildRouter("release", run.signal) : findOrBuildRouter(run.signal);
    const binary = await run.unlessStopped(building);
    run.print(`The router is ${binary}`);
    const used = findRouter();
    if (used !== binary) run.warn(`But ${used} comes first, through BOGIE_ROUTER_BIN or the PATH.`);
  },
});
