import { existsSync } from "node:fs";
import { join } from "node:path";
import { createSupervisor, type ProcessSpec } from "@bogie/launch";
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

function supervise() {
  const lines: string[] = [];
  const supervisor = createSupervisor({ print: (line) => lines.push(line) });
  cleanUpLater(supervisor.stop);
  const start = (name: string, script: string, more?: Partial<ProcessSpec>) =>
    supervisor.start({ name, command: "sh", args: ["-c", script], ready: /up/, ...more });
  return { supervisor, lines, start };
}

test("prefixes output, gives the ready line, and stops the last started first", async () => {
  const { supervisor, lines, start } = supervise();
  const first = await start("a", `trap 'echo down; exit' INT; echo up on 42; ${IDLE}`, { ready: /on (\d+)/ });
  await start("b", `trap 'sleep 0.2; echo down; exit' INT; echo up >&2; ${IDLE}`);
  await supervisor.stop();
  expect(first.readyMatch?.[1]).toBe("42");
  expect(lines).toEqual(["[a] up on 42", "[b] up", "[b] down", "[a] down"]);
  expect(await Promise.race([supervisor.failure, "none"])).toBe("none");
  await expect(start("c", "true")).rejects.toThrow("everything is stopping");
});

test.each([
  ["INT", "SIGTERM"],
  ["INT TERM", "SIGKILL"],
])("a child that ignores %s is ended by %s", async (ignored, signal) => {
  const child = await supervise().start("deaf", `trap '' ${ignored}; echo up; ${IDLE}`, { graceMs: 300 });
  expect((await child.stop()).signal).toBe(signal);
});

test("a frozen child is woken to stop in order", async () => {
  const child = await supervise().start("frozen", `trap 'exit 5' INT; echo up; ${IDLE}`);
  child.signal("SIGSTOP");
  expect((await child.stop()).code).toBe(5);
});

test("names the process and the cause when one fails", async () => {
  const { supervisor, start } = supervise();
  (await start("victim", `echo up; ${IDLE}`)).signal("SIGKILL");
  expect((await supervisor.failure).message).toMatch(/^victim was ended by SIGKILL/);
  await expect(start("early", "printf 'no port'; exit 3")).rejects.toThrow(
    "early exited with code 3. Its last line: no port",
  );
  await expect(start("mute", IDLE, { readyTimeoutMs: 50 })).rejects.toThrow(
    "mute was not ready after 0.05 s",
  );
  await expect(start("absent", "", { command: "/no/such/program" })).rejects.toThrow(
    /could not be started.*ENOENT/,
  );
});

test("a child's text cannot steer the terminal, nor an endless line fill memory", async () => {
  const { lines, start } = supervise();
  await start("x", String.raw`printf '\033[2Jup\rover\r\n'; head -c 200000 /dev/zero | tr '\0' a; ${IDLE}`);
  await waitFor(() => lines.length === 4);
  expect(lines[0]).toBe("[x] up\\x0dover");
  expect(lines[3]).toHaveLength("[x] ".length + 65_536);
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
