import { afterAll, beforeEach } from "vitest";
import { cleanupScope, temporaryFolder } from "./cleanup.ts";

// Loaded before every test file. Do not use `test.concurrent`: such tests would run each other's cleanups.
afterAll(cleanupScope());
// Each test gets its own state folder, so that its emergency stop cannot latch a real rover or affect another test.
const isolateState = (): void => {
  process.env.XDG_STATE_HOME = temporaryFolder();
};
isolateState();
beforeEach(({ onTestFinished }) => {
  onTestFinished(cleanupScope());
  isolateState();
});
