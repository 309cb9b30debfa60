// Plain JavaScript, because the checkout's set-up needs it before anything is installed or built.
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const REFRESH_MS = 2000;
/** Covers a holder whose process id has since been given to another program. */
const STALE_MS = 60_000;

/** @param {string} folder @param {string} claim */
function isLive(folder, claim) {
  try {
    const ageMs = Date.now() - statSync(join(folder, claim)).mtimeMs;
    if (Math.abs(ageMs) < STALE_MS && process.kill(Number.parseInt(claim, 10), 0)) return true;
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "EPERM") return true;
  }
  return false;
}

/**
 * Each contender writes a claim and then looks for others, so two can never both find themselves alone,
 * and a dead holder's claim needs no breaking.
 * @type {typeof import("./lock.d.ts").withLock}
 */
export async function withLock(folder, options, work) {
  mkdirSync(folder, { recursive: true });
  const own = `${process.pid}-${randomUUID()}`;
  const claim = () => writeFileSync(join(folder, own), "");
  const withdraw = () => rmSync(join(folder, own), { force: true });

  for (let attempt = 1; ; attempt++) {
    claim();
    const holder = readdirSync(folder).find((other) => other !== own && isLive(folder, other));
    if (holder === undefined) break;
    withdraw();
    // Not at the first, which may be two contenders stepping back for each other.
    if (attempt === 3) options.onWait(Number.parseInt(holder, 10));
    await sleep(50 + 100 * Math.random(), undefined, { signal: options.signal });
  }

  const refresh = setInterval(() => {
    try {
      claim();
    } catch {
      // The folder has gone, and the work will fail with a better message.
    }
  }, REFRESH_MS);
  try {
    return await work();
  } finally {
    clearInterval(refresh);
    withdraw();
  }
}
