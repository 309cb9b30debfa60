import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { cleanUpLater } from "../support/cleanup.ts";
import { startProcess } from "../support/process.ts";
import { now } from "./clock.ts";
import { overlapMs } from "./rules.ts";

/** A canary reports a delay longer than this, which is half of what a deadline allows beyond its timeout. */
const STALL_MS = 50;
const MAX_CANARIES = 4;

const PROGRAM = `
const now = () => Number(process.hrtime.bigint()) / 1e6;
const never = new Int32Array(new SharedArrayBuffer(4));
for (let due = now() + 10; ; due = now() + 10) {
  Atomics.wait(never, 0, 0, 10);
  if (now() - due > ${STALL_MS}) require("node:fs").writeSync(1, due + " " + now() + "\\n");
}`;

const STEAL_SAMPLE_MS = 50;
const TICK_MS = 10;

/** For each core, how long a virtual machine's host has kept it from running. Linux counts that as `steal`. */
function stolenByCore(): number[] {
  const rows = existsSync("/proc/stat") ? readFileSync("/proc/stat", "utf8").match(/^cpu\d.*/gm) : undefined;
  return rows?.map((row) => Number(row.split(" ")[8]) * TICK_MS) ?? [];
}

/** Measures the many stalls that are too short for a canary to report. */
export function watchSteal() {
  const samples: { at: number; stolen: number[] }[] = [];
  const timer = setInterval(() => samples.push({ at: now(), stolen: stolenByCore() }), STEAL_SAMPLE_MS);
  cleanUpLater(() => clearInterval(timer));
  return {
    /** What the core that fared worst lost within the span, in ms. */
    stolenMs(from: number, to: number) {
      const within = samples.filter(({ at }) => at >= from && at <= to).map(({ stolen }) => stolen);
      return Math.max(0, ...(within.at(-1)?.map((ms, core) => ms - within[0][core]) ?? []));
    },
  };
}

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
      const stallsOf = ({ lines }) => lines.map((line) => line.split(" ").map(Number));
      const total = (canary) => overlapMs(stallsOf(canary), from, to);
      return Math.round(Math.max(...canaries.map(total)));
    },
  };
}
