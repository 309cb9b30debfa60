import { ROVER_DEMO } from "./rover/index.ts";
import { runDemo } from "./run-demo.ts";

export { ROBOT_LAUNCH } from "./course-robot/robot.launch.ts";
export { ROVER_LAUNCH } from "./rover/rover.launch.ts";

export async function main(args: readonly string[]): Promise<number> {
  if (args[0] === "chair") return runDemo((await import("./chair/index.ts")).CHAIR_DEMO, args.slice(1));
  if (args[0] === "robot")
    return runDemo((await import("./course-robot/index.ts")).ROBOT_DEMO, args.slice(1));
  return runDemo(ROVER_DEMO, args);
}
