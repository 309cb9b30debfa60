import { readdirSync } from "node:fs";
import type { Reporter, TestModule } from "vitest/node";
import { NEEDS, type NeedName } from "./needs.ts";

const ROS_SUITES = new URL("../ros", import.meta.url);
/** Too slow for `npm test`: it boots a kernel under software emulation. */
export const KERNEL_SUITE = "test/devices/kernel.test.ts";

/** Lists the skipped suites at the end of a run, so that nobody mistakes a skipped suite for a passed one. */
export class NotRunReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const notRun = new Map<NeedName, string[]>();
    const add = (need: NeedName, suite: string) => notRun.set(need, [...(notRun.get(need) ?? []), suite]);
    for (const module of modules) {
      for (const test of module.children.allTests()) {
        for (const need of test.meta().unmetNeeds ?? [])
          add(need, `${module.relativeModuleId}: ${test.fullName}`);
      }
    }
    if (modules.some((module) => module.project.name === "main")) {
      for (const file of readdirSync(ROS_SUITES))
        if (file.endsWith(".test.ts")) add("ros", `test/ros/${file}`);
      add("guest", KERNEL_SUITE);
      add("namespaces", "test/link");
      add("containers", "test/deploy");
      console.log("Not run, to keep this short: the *.slow.test.ts suites. `npm run test:slow` runs them.");
      console.log(
        "Not run, as it takes minutes to compile: the native transport. `npm run test:native` runs it.",
      );
    }
    for (const [need, suites] of notRun) {
      console.log(`Not run, for want of ${NEEDS[need].what}. To enable, ${NEEDS[need].howToEnable}.`);
      for (const suite of suites) console.log(`  ${suite}`);
    }
  }
}
