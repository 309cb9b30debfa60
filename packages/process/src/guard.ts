import { spawn } from "node:child_process";

// The guard reads two lines from its parent. The first is the target of `kill`, and the second releases the guard.
// If the pipe closes between the two, the parent has died. The guard then sends each signal in turn, and after each
// waits for the target to end, for as many tenths of a second as its next argument says.
const SCRIPT = `
read target || exit 0
read released && exit 0
for signal in INT TERM KILL; do
  kill -s $signal -- $target || exit 0
  kill -s CONT -- $target
  tenths=$1
  shift
  while [ $tenths -gt 0 ]; do
    kill -s 0 -- $target || exit 0
    sleep 0.1
    tenths=$((tenths - 1))
  done
done`;

export interface Guard {
  /** Guards a whole process group. */
  watch(processGroup: number): void;
  /** Guards one process, for a child that shares this process's group. */
  watchProcess(pid: number): void;
  /** Ends the guard, and leaves its target alone. */
  release(): void;
  /** Makes the guard end its target now, as if this process had died. */
  trigger(): void;
}

/**
 * A sleeping shell that ends a child's process group if this process dies first, even by SIGKILL.
 * It needs no help from the child, so it also covers programs that are not Bogie's.
 */
export function startGuard(graceMs: number, killAfterMs: number = graceMs): Guard {
  // Windows ends the children of a dead Node.js process by itself, through a job object.
  if (process.platform === "win32") return { watch() {}, watchProcess() {}, release() {}, trigger() {} };

  const tenths = [graceMs, killAfterMs, 0].map((ms) => String(Math.ceil(ms / 100)));
  const shell = spawn("/bin/sh", ["-c", SCRIPT, "bogie-guard", ...tenths], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` },
    detached: true,
  });
  // If the guard fails, that must not crash this process and so end the child.
  shell.on("error", () => {});
  shell.stdin.on("error", () => {});
  let watching = false;
  const watch = (target: number): void => {
    watching = true;
    shell.stdin.write(`${target}\n`);
  };
  return {
    // To `kill`, a negative number means a process group.
    watch: (processGroup) => watch(-processGroup),
    watchProcess: watch,
    release() {
      shell.stdin.end(watching ? "\n" : "");
    },
    trigger() {
      shell.stdin.end();
    },
  };
}
