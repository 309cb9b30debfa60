import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

type Cleanup = () => unknown;

const pending: Cleanup[] = [];

/** Runs `cleanup` at the end of the test that registers it, or of the file if it comes from `beforeAll`. */
export function cleanUpLater(cleanup: Cleanup): void {
  pending.push(cleanup);
}

/** Returns a function that runs, in reverse order, the cleanups registered after this call. */
export function cleanupScope(): () => Promise<void> {
  const mark = pending.length;
  return async () => {
    const errors: unknown[] = [];
    for (const cleanup of pending.splice(mark).reverse()) {
      try {
        await cleanup();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors, "Cleaning up failed");
  };
}

/** Creates an empty folder that is removed after the test. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bogie-test-")));
  cleanUpLater(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
