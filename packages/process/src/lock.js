// Plain JavaScript, because the checkout's set-up needs it before anything is installed or built.
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** How often the holder rewrites its claim file. */
const REFRESH_MS = 2000;
/** An older claim is ignored even if its process id exists, because another program may have been given that id. */
const STALE_MS = 60_000;
/** The wait between attempts is random, so that two contenders do not keep colliding. */
const MIN_RETRY_MS = 50;
const RETRY_JITTER_MS = 100;
/** The first attempts may fail only because two contenders saw each other and both withdrew. */
const ATTEMPTS_BEFORE_NOTICE = 3;

/**
 * Whether the process that wrote a claim still runs. A claim's name begins with its process id.
 * @param {string} folder
 * @param {string} claim
 */
function isLive(folder, claim) {
  try {
    const ageMs = Date.now() - statSync(join(folder, claim)).mtimeMs;
    if (Math.abs(ageMs) >= STALE_MS) return false;
    // Signal 0 only checks that the process exists, and throws if it does not.
    return process.kill(Number.parseInt(claim, 10), 0);
  } catch (error) {
    // EPERM means that it exists, but belongs to another user.
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}

/**
 * Each contender writes a claim file first, and only then looks for other claims. So two can never both take the lock.
 * The claim of a dead process is simply ignored.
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
    if (attempt === ATTEMPTS_BEFORE_NOTICE) options.onWait(Number.parseInt(holder, 10));
    await sleep(MIN_RETRY_MS + RETRY_JITTER_MS * Math.random(), undefined, { signal: options.signal });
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
