// How a process tells the launch that started it that it is ready. The launch's side is in ready-listener.ts.
//
// The launch names a file in an environment variable, and the process writes that file. Unlike a pipe, this passes
// through any prefix (a debugger, a terminal window), works on Windows, and leaves the process's output alone.
// This module loads nothing heavy, because the supervisor process of the rover's firmware node uses it too.
import { renameSync, writeFileSync } from "node:fs";

/** What a process tells its launch along with the signal, such as the address at which it listens. */
export type ReadyDetails = Readonly<Record<string, string>>;

/** The file to write. It is set only by a launch that waits for the signal. */
const FILE_VARIABLE = "BOGIE_READY_FILE";
/**
 * The id of the one process that may write it. Children inherit it, and so know that the signal is not theirs.
 * It is kept in the environment because a process may hold two copies of this module: Bogie's and a project's.
 */
const OWNER_VARIABLE = "BOGIE_READY_PID";

/** Reserves the signal for this process, unless an ancestor has, so that its children cannot send it by accident. */
export function claimReadySignal(): void {
  if (process.env[FILE_VARIABLE] && !process.env[OWNER_VARIABLE]) {
    process.env[OWNER_VARIABLE] = String(process.pid);
  }
}

// At import, because a program may start children before it signals.
claimReadySignal();

/** The file that this process is to write, if a launch is waiting for it. */
function ownReadyFile(): string | undefined {
  claimReadySignal();
  return process.env[OWNER_VARIABLE] === String(process.pid) ? process.env[FILE_VARIABLE] : undefined;
}

/**
 * Tells the launch that this process is ready. It does nothing unless a launch started this process with
 * `ready: "signal"`. Only the first call counts.
 */
export function signalReady(details: ReadyDetails = {}): void {
  const file = ownReadyFile();
  if (!file) return;
  delete process.env[FILE_VARIABLE];
  // Written under another name first, so that the launch never reads half of it.
  const draft = `${file}.${process.pid}`;
  try {
    writeFileSync(draft, JSON.stringify(details));
    renameSync(draft, file);
  } catch (error) {
    // The launch removes the folder once it stops waiting, so a restarted process finds none.
    const nobodyWaits = error instanceof Error && "code" in error && error.code === "ENOENT";
    if (!nobodyWaits) process.stderr.write(`Cannot tell the launch that this process is ready (${error})\n`);
  }
}

/** The variables that make a child write `file` when it is ready. Without a file, the child's signal does nothing. */
export function readyEnvironment(file: string | undefined): Record<string, string | undefined> {
  return { [FILE_VARIABLE]: file, [OWNER_VARIABLE]: undefined };
}

/** The variables for a child that does this process's work, such as a worker, and so signals in its place. */
export function delegateReadySignal(): Record<string, string | undefined> {
  return readyEnvironment(ownReadyFile());
}
