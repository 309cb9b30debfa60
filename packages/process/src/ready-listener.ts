// The launch's side of the ready signal. This is not a POSIX signal: a process says that it is ready by writing a JSON
// file, with details such as the address at which it listens. See ready.ts for the process's side.
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ReadyDetails, readyEnvironment } from "./ready.ts";

export const MAX_DETAILS_BYTES = 65_536;
/** Linux keeps this folder in memory, so a robot whose disk is full can still be launched. */
const SHARED_MEMORY = "/dev/shm";
const FOLDER_PREFIX = "bogie-ready-";

/** Only this user can open the folder, which matters because details may hold a token. */
function makePrivateFolder(): string {
  if (process.platform === "linux") {
    try {
      return mkdtempSync(join(SHARED_MEMORY, FOLDER_PREFIX));
    } catch {
      // Some containers have no such folder.
    }
  }
  return mkdtempSync(join(tmpdir(), FOLDER_PREFIX));
}

function isDetails(value: unknown): value is ReadyDetails {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((item) => typeof item === "string");
}

/** Receives the ready signal of one process. The caller polls `read`. */
export class ReadyListener {
  readonly #folder = makePrivateFolder();
  readonly #file = join(this.#folder, "ready.json");

  /** The variables to start the process with. One that is undefined must not be inherited. */
  get environment(): Record<string, string | undefined> {
    return readyEnvironment(this.#file);
  }

  /** The signal's details, or undefined if it has not come. Throws if they are too large or malformed. */
  read(): ReadyDetails | undefined {
    const stats = statSync(this.#file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.size > MAX_DETAILS_BYTES) throw new Error(`its details exceed ${MAX_DETAILS_BYTES} bytes`);
    const details: unknown = JSON.parse(readFileSync(this.#file, "utf8"));
    if (!isDetails(details)) throw new Error("its details are not an object of strings");
    return details;
  }

  close(): void {
    try {
      rmSync(this.#folder, { recursive: true, force: true });
    } catch {
      // Removal can fail if the process is writing its file just then. A leftover folder must not fail the launch.
    }
  }
}
