import { ROVER_DEMO } from "./rover.ts";
import { runDemo } from "./run-demo.ts";

export { ROVER_LAUNCH } from "./rover.launch.ts";

export function main(args: readonly string[]): Promise<number> {
  return runDemo(ROVER_DEMO, args);
}
