// Measures when the machine itself stalled, so that a late stop caused by a stall is not blamed on the rover.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { cleanUpLater } from "../support/cleanup.ts";
import { startProcess } from "../support/process.ts";
import { now } from "./clock.ts";
import { overlapMs } from "./rules.ts";

/** A canary reports any delay longer than this. It is half of the 100 ms that a deadline adds to a timeout. */
const STALL_MS = 50;
const MAX_CANARIES = 4;

/** Sleeps for 10 ms at a time. After each late wake-up it prints when it was due and when it woke. */
const CANARY_PROGRAM = `
const now = () => Number(process.hrtime.bigint()) / 1e6;
const never = new Int32Array(new SharedArrayBuffer(4));
for (let due = now() + 10; ; due = now() + 10) {
  Atomics.wait(never, 0, 0, 10);
  if (now() - due > ${STALL_MS}) require("node:fs").writeSync(1, due + " " + now() + "\\n");
}`;

const STEAL_SAMPLE_MS = 50;
/** The unit of the times in /proc/stat. */
const TICK_MS = 10;
const STEAL_COLUMN = 8;

/** For each core, the total ms for which a virtual machine's host did not run it. Linux calls this steal time. */
function stolenByCore(): number[] {
  const rows = existsSync("/proc/stat") ? readFileSync("/proc/stat", "utf8").match(/^cpu\d.*/gm) : undefined;
  return rows?.map((row) => Number(row.split(" ")[STEAL_COLUMN]) * TICK_MS) ?? [];
}

/** Samples steal time, which adds up the many stalls that are too short for a canary to report. */
export function watchSteal() {
  const samples: { at: number; stolen: number[] }[] = [];
  const timer = setInterval(() => samples.push({ at: now(), stolen: stolenByCore() }), STEAL_SAMPLE_MS);
  cleanUpLater(() => clearInterval(timer));
  return {
    /** The most time that any one core lost between `from` and `to`, in ms. */
    stolenMs(from: number, to: number) {
      const within = samples.filter(({ at }) => at >= from && at <= to).map(({ stolen }) => stolen);
      if (within.length === 0) return 0;
      const first = within[0];
      const last = within.at(-1);
      return Math.max(0, ...last.map((ms, core) => ms - first[core]));
    },
  };
}

/**
 * Starts the canaries: processes that only sleep, and so wake late only when the machine itself stalls. A virtual
 * machine can stall one core at a time, so each canary is pinned to its own core where `taskset` allows it.
 */
export function startCanary() {
  const cores = Array.from(
    { length: Math.min(availableParallelism(), MAX_CANARIES) },
    (_, core) => `${core}`,
  );
  const canaries = cores.map((core) =>
    spawnSync("taskset", ["-c", core, "true"]).status === 0
      ? startProcess("taskset", ["-c", core, process.execPath, "-e", CANARY_PROGRAM])
      : startProcess(process.execPath, ["-e", CANARY_PROGRAM]),
  );
  return {
    /** The longest total stall of any one core between `from` and `to`, in ms. */
    stalledMs(from: number, to: number) {
      const stallsOf = ({ lines }) => lines.map((line) => line.split(" ").map(Number));
      const total = (canary) => overlapMs(stallsOf(canary), from, to);
      return Math.round(Math.max(...canaries.map(total)));
    },
  };
}
