// `bogie demo`, which runs the rover unless its first word names another robot.
import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";
import type { LaunchFileLoader } from "./demo.ts";
import { defineDemoVerb } from "./verb.ts";

/** The launch files belong to other apps, so the caller passes in the function that loads them. */
export function createDemoApp(loadLaunchFile: LaunchFileLoader): { command: VerbGroup; main: Main } {
  const command: VerbGroup = {
    loadDefault: async () => defineDemoVerb((await import("./rover/index.ts")).ROVER_DEMO, loadLaunchFile),
    verbs: {
      chair: {
        summary: "Drive a simulated wheelchair",
        load: async () => defineDemoVerb((await import("./chair/index.ts")).CHAIR_DEMO, loadLaunchFile),
      },
      robot: {
        summary: "Drive the simulated course robot",
        load: async () =>
          defineDemoVerb((await import("./course-robot/index.ts")).ROBOT_DEMO, loadLaunchFile),
      },
    },
  };
  return { command, main: createMain("bogie demo", command) };
}
