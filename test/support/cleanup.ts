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

/** Gives a function that runs, last first, the cleanups registered from now on. */
export function cleanupScope(): () => Promise<void> {
  const mark = pending.length;
  return async () => {
    const errors: unknown[] = [];
    for (const cleanup of pending.splice(mark).reverse()) {
      await Promise.resolve()
        .then(cleanup)
        .catch((error) => errors.push(error));
    }
    if (errors.length > 0) throw new AggregateError(errors, "Cleaning up failed");
  };
}

/** An empty folder that is removed afterwards. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bogie-test-")));
  cleanUpLater(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
