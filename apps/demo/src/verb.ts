import { operands, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import type { Demo, LaunchFileLoader } from "./demo.ts";
import { readLaunchArguments } from "./launch-arguments.ts";

/** Long enough for the robot's nodes to brake and exit, and then for the simulator and the router. */
const STOP_TIMEOUT_MS = 30_000;

/** The command line of one demo. */
export function defineDemoVerb(demo: Demo, loadLaunchFile: LaunchFileLoader): Verb {
  const { help, launchFile } = demo;
  return defineVerb({
    description: help.description,
    usage: [`${demo.command} ${help.synopsis}`],
    epilogue: ["Keys, in a terminal:", ...help.keys.map((line) => `  ${line}`)].join("\n"),
    allowAbbreviations: false,
    stopTimeoutMs: STOP_TIMEOUT_MS,
    inputs: {
      assignments: operands("NAME:=VALUE", `An argument of the launch file ${launchFile.name}`),
      scripted: toggle(help.scripted),
    },
    async run({ assignments, scripted }, run) {
      // A script that is interrupted has not passed. Otherwise a signal is the normal way to end a demo.
      run.stopIsSuccess = !scripted;
      const description = await loadLaunchFile(launchFile.package, launchFile.name);
      const known = Object.keys(description.arguments);
      const launchArguments = readLaunchArguments(assignments, run.rosArguments, known);
      const options = { scripted, launchArguments };
      demo.checkOptions?.(options);
      const { runDemo } = await import("./run-demo.ts");
      await runDemo(demo, options, loadLaunchFile, run);
    },
  });
}
