import { beforeAll, expect, test } from "vitest";
import { bundle, startProcess } from "../support/index.ts";

const CLOSED = "closing motors\nclosing bus\n";
let fixture: string;
beforeAll(async () => {
  fixture = await bundle(new URL("service.fixture.ts", import.meta.url));
});

async function start(scenario: string) {
  const app = startProcess(process.execPath, [fixture, scenario], { stdin: "pipe" });
  await app.waitForLine("ready");
  return app;
}

test.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("%s runs the finalizers, last first", async (signal) => {
  const app = await start("idle");
  app.signal(signal);
  expect([await app.exitCode(), app.stderr]).toEqual([0, CLOSED]);
});

test("a command that a signal cuts short does not report success", async () => {
  const app = await start("command");
  app.signal("SIGINT");
  expect([await app.exitCode(), app.stderr]).toEqual([130, CLOSED]);
});

test("a start that never ends cannot hold back the finalizers", async () => {
  const app = await start("endless start");
  app.signal("SIGTERM");
  expect([await app.exitCode(), app.stderr]).toEqual([0, CLOSED]);
});

test("a stop while a resource opens closes it first, and ends the start there", async () => {
  const app = await start("slow open");
  app.signal("SIGTERM");
  await app.waitForLine("stopping");
  app.stdin?.write("go");
  expect([await app.exitCode(), app.stderr]).toEqual([0, `closing the late one\n${CLOSED}`]);
});

test("a second signal does not cut the finalizers short", async () => {
  const app = await start("slow");
  app.signal("SIGINT");
  await app.waitForLine("closing motors");
  app.signal("SIGINT");
  app.signal("SIGTERM");
  app.stdin?.write("go");
  expect([await app.exitCode(), app.stderr]).toEqual([0, CLOSED]);
});

test.each([
  ["result", 7, ""],
  ["stop", 0, ""],
  ["failure", 1, "app: the port is busy\n"],
  ["usage", 2, "app: no such flag\n"],
])("a %s gives exit code %i and at most one message", async (scenario, code, message) => {
  const app = await start(scenario);
  expect([await app.exitCode(), app.stderr]).toEqual([code, message + CLOSED]);
});

test.each(["defect", "exception", "rejection"])(
  "an unexpected %s shows its stack, and closes",
  async (scenario) => {
    const app = await start(scenario);
    expect(await app.exitCode()).toBe(1);
    expect(app.stderr).toMatch(/^app: unexpected error: TypeError: a bug\n +at /);
    expect(app.stderr.match(/a bug/g)).toHaveLength(1);
    expect(app.stderr.endsWith(CLOSED)).toBe(true);
  },
);

test("a finalizer that throws is reported, and the others still run", async () => {
  const app = await start("bad finalizer");
  app.signal("SIGTERM");
  expect(await app.exitCode()).toBe(1);
  expect(app.stderr).toContain(CLOSED);
  expect(app.stderr).toContain("a bug");
});

test("a finalizer that hangs cannot keep the process alive", async () => {
  const app = await start("hang");
  app.signal("SIGTERM");
  expect(await app.exitCode()).toBe(1);
  expect(app.stderr).toContain("app: did not stop within 0.2 s");
});

test("a closed pipe is a quiet, orderly stop", async () => {
  const shell = startProcess("bash", [
    "-o",
    "pipefail",
    "-c",
    '"$0" "$1" chatter | head -n 2',
    process.execPath,
    fixture,
  ]);
  expect([await shell.exitCode(), shell.stderr]).toEqual([0, CLOSED]);
});
