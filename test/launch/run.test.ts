import { executable, shutdown, timer, waitUntilReady } from "@bogie/launch/description";
import { expect, test } from "vitest";
import { waitFor } from "../support/index.ts";
import { planXml, runActions, startPlan } from "./support.ts";

const IDLE = "while :; do sleep 0.05; done";
const sh = (label, script, more = {}) => executable({ command: "sh", args: ["-c", script], label, ...more });

test("it prefixes lines, shows what `output` asks for, logs them all, and ends with its processes", async () => {
  const launch = startPlan(
    await planXml(`<executable cmd="echo quiet; echo loud >&amp;2" shell="true"/>
      <timer period="0.05"><node pkg="p" exec="e" output="screen"><param name="a" value="1.0"/></node></timer>`),
  );
  expect(await launch.code).toBe(0);
  expect(launch.output()).toEqual(expect.arrayContaining(["[echo-1] loud", '[e-2]     "a": 1.0']));
  expect(launch.output()).not.toContain("[echo-1] quiet");
  expect(launch.logText()).toMatch(/^\d+\.\d{3} \[echo-1\] quiet$/m);
  expect(launch.logText()).toContain("[e-2]: process has finished cleanly");
});

test("a stage waits for the one before it, and stops before it", async () => {
  const launch = await runActions(
    sh("a", `trap 'echo down; exit' INT; sleep 0.1; echo up; ${IDLE}`, { ready: /up/ }),
    waitUntilReady(),
    sh("b", `trap 'sleep 0.1; echo down; exit' INT; echo up; ${IDLE}`),
    timer(600_000, [sh("late", "echo never")]),
  );
  await waitFor(() => launch.output().length === 2);
  expect(await launch.stop()).toBe(0);
  expect(launch.output()).toEqual(["[a] up", "[b] up", "[b] down", "[a] down"]);
});

test("a process that dies leaves the others running, and makes the exit code 1", async () => {
  const launch = await runActions(sh("bad", "exit 3"), timer(100, [sh("good", "echo on")]));
  expect(await launch.code).toBe(1);
  expect(launch.lines).toEqual(
    expect.arrayContaining(["[ERROR] [bad]: process has died: it exited with code 3", "[good] on"]),
  );
});

test("a process that succeeds after a respawn does not count as failed", async () => {
  const launch = startPlan(
    await planXml(`<executable cmd="test -e $(dirname)/once || { touch $(dirname)/once; exit 1; }" shell="true"
      respawn="true" respawn_max_retries="1"/>`),
  );
  expect(await launch.code).toBe(0);
  expect(launch.lines).toContain("[WARNING] [test-1]: process exited with code 1, and starts again in 0 s");
});

test.each([
  ["a required process's end", sh("main", "sleep 0.2", { onExit: "shutdown" }), 0, "main exited with code 0"],
  ["a shutdown action", timer(200, [shutdown("time is up")]), 0, "shutting down: time is up"],
  ["a process that is never ready", sh("silent", "exit 0", { ready: /up/ }), 1, "silent exited with code 0"],
])("%s ends the launch", async (_, action, code, reason) => {
  const launch = await runActions(executable({ command: "sleep", args: ["600"] }), action);
  expect(await launch.code).toBe(code);
  expect(launch.logText()).toContain(reason);
});

test("signals escalate, and a process that had to be killed has failed", async () => {
  const timeouts = { sigtermTimeoutMs: 50, sigkillTimeoutMs: 50 };
  const launch = await runActions(sh("stubborn", `trap '' INT TERM; echo up; ${IDLE}`, timeouts));
  await waitFor(() => launch.output().length === 1);
  expect(await launch.stop()).toBe(1);
  expect(launch.logText()).toMatch(/gets SIGTERM\n.*gets SIGKILL\n.*was ended by SIGKILL/);
});

test("a log that cannot be written does not stop the launch", async () => {
  const launch = startPlan(
    await planXml('<executable cmd="echo on" output="both"/>', { folder: "/dev/null/log" }),
  );
  expect(await launch.code).toBe(0);
  expect(launch.lines.join("\n")).toContain("the log is not being kept");
  expect(launch.output()).toEqual(["[echo-1] on"]);
});
