// A service shows that it is alive by rewriting one small file, which a container's shell script can check cheaply.
// This module loads nothing heavy, as the supervisor of the rover's firmware node uses it too.
import { renameSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { printableLine } from "@bogie/util/printable";

/** Returns what keeps the service from doing its job, if anything does. No report is written while its promise is pending. */
export type HealthCheck = () => string | undefined | Promise<string | undefined>;

const FORMAT_VERSION = 1;
const PERIOD_MS = 1000;
const MAX_PROBLEM_LENGTH = 500;

const checks = new Set<HealthCheck>();

/** Returns a function that removes the check. Checks run only if BOGIE_HEALTH_FILE is set. */
export function addHealthCheck(check: HealthCheck): () => void {
  checks.add(check);
  return () => void checks.delete(check);
}

async function runChecks(): Promise<string> {
  const outcomes = await Promise.allSettled(Array.from(checks, async (check) => check()));
  const problems = outcomes.map((outcome) =>
    outcome.status === "fulfilled" ? outcome.value : String(outcome.reason),
  );
  const reasons = [...new Set(problems.filter(Boolean))].join("; ");
  return reasons ? `failing ${printableLine(reasons).slice(0, MAX_PROBLEM_LENGTH)}` : "ok";
}

/**
 * Once a second, replaces the file named by BOGIE_HEALTH_FILE with the line `1 SECONDS ok` or
 * `1 SECONDS failing REASON`. The seconds count from the computer's start, since a rover's date may jump.
 * Returns a function that ends the reports.
 */
export function startHealthReports(name: string): () => void {
  const path = process.env.BOGIE_HEALTH_FILE;
  // A child process must not inherit the file, because its reports would hide that this process has hung.
  delete process.env.BOGIE_HEALTH_FILE;
  if (!path) return () => {};

  let ended = false;
  let hasWarned = false;
  const timer = setTimeout(async () => {
    const state = await runChecks();
    if (ended) return;
    try {
      writeFileSync(`${path}.new`, `${FORMAT_VERSION} ${Math.floor(uptime())} ${state}\n`);
      renameSync(`${path}.new`, path);
    } catch (error) {
      if (!hasWarned) process.stderr.write(`${name}: cannot write BOGIE_HEALTH_FILE (${error})\n`);
      hasWarned = true;
    }
    timer.refresh();
  }, PERIOD_MS).unref();
  return () => {
    ended = true;
    clearTimeout(timer);
  };
}
