import { spawn } from "node:child_process";

// The first line is a process group, the second a release. The pipe closing between the two means that we died.
const SCRIPT = `
read group || exit 0
read released && exit 0
for signal in INT TERM KILL; do
  kill -s $signal -- -$group || exit 0
  kill -s CONT -- -$group
  tenths=$1
  while [ $tenths -gt 0 ]; do
    kill -s 0 -- -$group || exit 0
    sleep 0.1
    tenths=$((tenths - 1))
  done
done`;

export interface Guard {
  watch(processGroup: number): void;
  release(): void;
}

/**
 * A sleeping shell that ends a child's process group if this process dies first, even by SIGKILL.
 * It needs no help from the child, so it also covers programs that are not ours.
 */
export function startGuard(graceMs: number): Guard {
  // Windows ends the children of a dead Node process by itself, through a job object.
  if (process.platform === "win32") return { watch() {}, release() {} };

  const shell = spawn("/bin/sh", ["-c", SCRIPT, "bogie-guard", String(Math.ceil(graceMs / 100))], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` },
    detached: true,
  });
  // A lost guard must not take down what it guards.
  shell.on("error", () => {});
  shell.stdin.on("error", () => {});
  let watching = false;
  return {
    watch(processGroup) {
      watching = true;
      shell.stdin.write(`${processGroup}\n`);
    },
    release: () => void shell.stdin.end(watching ? "\n" : ""),
  };
}
