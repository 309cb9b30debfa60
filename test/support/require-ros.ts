import { NEEDS } from "./needs.ts";

/** Whoever asks for the stock ROS suites by name wants them run, not skipped. */
export function setup(): void {
  if (NEEDS.ros.isMet()) return;
  // Thrown, this would be buried in vitest's own stack.
  console.error(`These tests need ${NEEDS.ros.what}: ${NEEDS.ros.howToEnable}.`);
  process.exit(1);
}
