import { NEEDS } from "./needs.ts";

/** Fails `npm run test:ros` when ROS is missing. Someone who asks for those suites wants them run, not skipped. */
export function setup(): void {
  if (NEEDS.ros.isMet()) return;
  // Print and exit, because a thrown error would be buried in vitest's stack trace.
  console.error(`These tests need ${NEEDS.ros.what}: ${NEEDS.ros.howToEnable}.`);
  process.exit(1);
}
