import type { Main } from "@bogie/service";
import type { LaunchFileLoader } from "./demo.ts";
import { ROVER_DEMO } from "./rover/index.ts";
import { runDemo } from "./run-demo.ts";

/** The launch files belong to other apps, so the caller passes in the way to load them. */
export function createDemoApp(loadLaunchFile: LaunchFileLoader): { main: Main } {
  return {
    async main(args) {
      if (args[0] === "chair")
        return runDemo((await import("./chair/index.ts")).CHAIR_DEMO, loadLaunchFile, args.slice(1));
      if (args[0] === "robot")
        return runDemo((await import("./course-robot/index.ts")).ROBOT_DEMO, loadLaunchFile, args.slice(1));
      return runDemo(ROVER_DEMO, loadLaunchFile, args);
    },
  };
}
