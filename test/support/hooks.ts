import { afterAll, beforeEach } from "vitest";
import { cleanupScope, temporaryFolder } from "./cleanup.ts";

// Loaded before every test file. Concurrent tests would clean up after each other, so use none.
afterAll(cleanupScope());
// A simulated emergency stop must not latch a real rover, or another test.
const isolateState = (): void => {
  process.env.XDG_STATE_HOME = temporaryFolder();
};
isolateState();
beforeEach(({ onTestFinished }) => {
  onTestFinished(cleanupScope());
  isolateState();
});
