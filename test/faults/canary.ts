import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { startProcess } from "../support/process.ts";

/** Half of what a deadline allows beyond its timeout. */
const STALL_MS = 50;
const MAX_CANARIES = 4;

const PROGRAM = `
const now = () => Number(process.hrtime.bigint()) / 1e6;
const never = new Int32Array(new SharedArrayBuffer(4));
for (let due = now() + 10; ; due = now() + 10) {
  Atomics.wait(never, 0, 0, 10);
  if (now() - due > ${STALL_MS}) require("node:fs").writeSync(1, due + " " + now() + "\\n");
}`;

/**
 * Processes that only sleep, and so wake late only when the machine itself stalls. A virtual machine can lose one
 * core at a time, so each is pinned to its own where that is possible.
 */
export function startCanary() {
  const cores = Array.from(
    { length: Math.min(availableParallelism(), MAX_CANARIES) },
    (_, core) => `${core}`,
  );
  const canaries = cores.map((core) =>
    spawnSync("taskset", ["-c", core, "true"]).status === 0
      ? startProcess("taskset", ["-c", core, process.execPath, "-e", PROGRAM])
      : startProcess(process.execPath, ["-e", PROGRAM]),
  );
  return {
    /** How long the core that fared worst was stalled in the span, in ms. */
    stalledMs(from: number, to: number) {
      const total = ({ lines }) =>
        lines
          .map((line) => line.split(" ").map(Number))
          .reduce((sum, [start, end]) => sum + (start < to && end > from ? end - start : 0), 0);
      return Math.round(Math.max(...canaries.map(total)));
    },
  };
}
