import { spawn } from "node:child_process";

// The first line is whom to signal, the second a release. The pipe closing between the two means that we died.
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
  watch(processGroup: number): void;
  /** For a child that shares our process group. */
  watchAlone(pid: number): void;
  release(): void;
  /** Has the guard end what it watches, as if we had died. */
  abandon(): void;
}

/**
 * A sleeping shell that ends a child's process group if this process dies first, even by SIGKILL.
 * It needs no help from the child, so it also covers programs that are not ours.
 */
export function startGuard(graceMs: number, killAfterMs: number = graceMs): Guard {
  // Windows ends the children of a dead Node process by itself, through a job object.
  if (process.platform === "win32") return { watch() {}, watchAlone() {}, release() {}, abandon() {} };

  const tenths = [graceMs, killAfterMs, 0].map((ms) => String(Math.ceil(ms / 100)));
  const shell = spawn("/bin/sh", ["-c", SCRIPT, "bogie-guard", ...tenths], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ""}` },
    detached: true,
  });
  // A lost guard must not take down what it guards.
  shell.on("error", () => {});
  shell.stdin.on("error", () => {});
  let watching = false;
  const watch = (target: number): void => {
    watching = true;
    shell.stdin.write(`${target}\n`);
  };
  return {
    watch: (processGroup) => watch(-processGroup),
    watchAlone: watch,
    release: () => void shell.stdin.end(watching ? "\n" : ""),
    abandon: () => void shell.stdin.end(),
  };
}
