import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ProcessSpec, supervise } from "@bogie/process";
import { expect, test } from "vitest";
import {
  bundle,
  cleanUpLater,
  descendantsOf,
  isRunning,
  startProcess,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

const IDLE = "while :; do sleep 0.05; done";

function start(name: string, script: string, more?: Partial<ProcessSpec>) {
  const seen = { lines: [], pids: [], delays: [], escalations: [] };
  const supervised = supervise({
    name,
    command: "sh",
    args: ["-c", script],
    ready: /up/,
    onLine: (line) => seen.lines.push(line),
    onStart: (pid) => seen.pids.push(pid),
    onRespawn: (_, delayMs) => seen.delays.push(delayMs),
    onEscalate: (signal) => seen.escalations.push(signal),
    ...more,
  });
  cleanUpLater(supervised.stop);
  return { ...supervised, ...seen };
}

test("gives the ready line, and an end that was asked for is no error", async () => {
  const child = start("a", `trap 'echo down; exit 3' INT; echo up on 42 >&2; ${IDLE}`, { ready: /on \d+/g });
  expect(await child.ready).toEqual({ line: "up on 42" });
  expect(await child.stop()).toEqual({ exit: { code: 3, signal: null }, unasked: undefined });
  expect(child.lines).toEqual(["up on 42", "down"]);
});

test.each([
  ["INT", ["SIGTERM"]],
  ["INT TERM", ["SIGTERM", "SIGKILL"]],
])("a child that ignores %s gets %j", async (ignored, signals) => {
  const killAfterMs = signals.length === 1 ? 20_000 : 200;
  const child = start("deaf", `trap '' ${ignored}; echo up; ${IDLE}`, { graceMs: 200, killAfterMs });
  await child.ready;
  expect((await child.stop()).exit.signal).toBe(signals.at(-1));
  expect(child.escalations).toEqual(signals);
});

test("a frozen child is woken to stop in order", async () => {
  const child = start("frozen", `trap 'exit 5' INT; echo up; ${IDLE}`);
  await child.ready;
  process.kill(child.pids[0], "SIGSTOP");
  expect((await child.stop()).exit.code).toBe(5);
});

test("names the process and the cause when one fails", async () => {
  const victim = start("victim", `echo up; ${IDLE}`);
  await victim.ready;
  process.kill(victim.pids[0], "SIGKILL");
  expect((await victim.ended).unasked.message).toMatch(/^victim was ended by SIGKILL/);
  await expect(start("early", "printf 'no port'; exit 3").ready).rejects.toThrow(
    "early exited with code 3. Its last line: no port",
  );
  await expect(start("mute", IDLE, { readyTimeoutMs: 50, graceMs: 200 }).ready).rejects.toThrow(
    "mute was not ready after 0.05 s",
  );
  await expect(start("absent", "", { command: "/no/such/program" }).ready).rejects.toThrow(
    /could not be started.*ENOENT/,
  );
  await expect(start("odd", "\0").ready).rejects.toThrow(/could not be started.*null bytes/);
});

test("restarts at once, then with a growing wait, up to its limit", async () => {
  const child = start("crasher", "echo up; exit 1", { respawn: { delayMs: 0, maxRetries: 3 } });
  expect((await child.ended).unasked.message).toContain("exited with code 1");
  expect(child.delays).toEqual([0, 250, 500]);
  expect(new Set(child.pids).size).toBe(4);
});

test("a stop cuts short the wait for a restart, and what was never ready is not restarted", async () => {
  const respawn = { delayMs: 600_000, maxRetries: Infinity };
  const waiting = start("waiting", "echo up", { respawn });
  await waitFor(() => waiting.delays.length === 1);
  expect((await waiting.stop()).unasked).toBeUndefined();
  expect(waiting.pids).toHaveLength(1);
  expect((await start("unready", "exit 2", { respawn }).ended).exit.code).toBe(2);
});

test("what a child leaves behind is ended, even if it ignores SIGTERM", async () => {
  const child = start("parent", "trap '' INT TERM; sleep 60 >/dev/null 2>&1 & echo up $!", { graceMs: 100 });
  const left = Number((await child.ready).line.split(" ")[1]);
  await waitFor(() => !isRunning(left), { intervalMs: 100 });
});

test("a child's text cannot steer the terminal, nor an endless line fill memory", async () => {
  const { lines } = start(
    "x",
    String.raw`printf '\033[2Jup\rover\r\n'; head -c 200000 /dev/zero | tr '\0' a; ${IDLE}`,
  );
  await waitFor(() => lines.length === 4);
  expect(lines[0]).toBe("up\\x0dover");
  expect(lines[3]).toHaveLength(65_536);
});

test("nothing outlives a parent that is killed, and the children get SIGINT first", async () => {
  const fixture = await bundle(new URL("orphans.fixture.ts", import.meta.url));
  const farewell = join(temporaryFolder(), "farewell");
  const parent = startProcess(process.execPath, [fixture, farewell]);
  await parent.waitForLine("all started");
  const family = descendantsOf(parent.pid);
  expect(family.length).toBeGreaterThanOrEqual(5);
  parent.signal("SIGKILL");
  await waitFor(() => !family.some(isRunning), { intervalMs: 100 });
  expect(existsSync(farewell)).toBe(true);
});
