import { NEEDS } from "./needs.ts";

/** Whoever asks for the stock ROS suites by name wants them run, not skipped. */
export function setup(): void {
  if (!NEEDS.ros.isMet()) throw new Error(`These tests need ${NEEDS.ros.what}: ${NEEDS.ros.howToEnable}.`);
}
