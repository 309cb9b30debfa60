import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  descendantsOf,
  freePort,
  isRunning,
  REPOSITORY,
  startBogie,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { ECHO, folderWith, rosPackage, xml } from "./support.ts";

const example = (ending) => join(REPOSITORY, "examples", `talker_listener.launch.${ending}`);

async function launch(args, env = {}) {
  const logs = temporaryFolder();
  const settings = { BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`, ROS_LOG_DIR: logs, ...env };
  const logText = () => readFileSync(join(logs, readdirSync(logs)[0], "launch.log"), "utf8");
  return Object.assign(startBogie(["launch", ...args], settings), { logs, logText });
}
const pidsOf = ({ lines }, name) =>
  lines
    .flatMap((line) => new RegExp(`\\[${name}\\]: process started with pid \\[(\\d+)`).exec(line)?.[1] ?? [])
    .map(Number);

test("it starts a router, restarts a node and the router when they die, and stops the router last", async () => {
  const run = await launch([example("yaml"), "robot:=r1"]);
  await run.waitForLine(/^\[listener-2\] .*\[r1\.listener\]: I heard/, 60_000);
  process.kill(pidsOf(run, "talker-1")[0], "SIGKILL");
  process.kill(pidsOf(run, "router")[0], "SIGTERM");
  await waitFor(() => pidsOf(run, "talker-1").length === 2 && run.output.match(/Router ready/g).length === 2);
  const seen = run.lines.length;
  await waitFor(() => run.lines.slice(seen).some((line) => line.includes("I heard")));

  const descendants = descendantsOf(run.pid);
  run.signal("SIGINT");
  expect(await run.exitCode()).toBe(0);
  expect(run.lines.at(-1)).toBe("[INFO] [router]: process has finished cleanly");
  expect(run.logText()).toContain("I heard");
  await waitFor(() => !descendants.some(isRunning), { intervalMs: 100 });
});

test("after SIGKILL it leaves no process behind, not even the router or a program that ignores signals", async () => {
  const folder = folderWith({
    "a.xml": xml(`<node pkg="rmw_zenoh_cpp" exec="rmw_zenohd" args="--port ${await freePort()}" name="own"/>
      <executable cmd="sh -c &quot;trap '' INT TERM; sleep 600 &amp; echo up; wait&quot;" output="screen"
        sigterm_timeout="0.2" sigkill_timeout="0.2"/>`),
  });
  const run = await launch([join(folder, "a.xml")]);
  await run.waitForLine("[sh-2] up", 60_000);
  expect(pidsOf(run, "router")).toEqual([]);
  const descendants = descendantsOf(run.pid);
  const commands = execFileSync("ps", ["-ww", "-o", "args=", "-p", descendants.join()], { encoding: "utf8" });
  expect(commands).toMatch(/--ws-port.*sleep 600|sleep 600.*--ws-port/s);
  run.signal("SIGKILL");
  await waitFor(() => !descendants.some(isRunning), { intervalMs: 200 });
});

test("a JavaScript module can be a launch file, and a running router is used", async () => {
  const router = await startRouter();
  const run = await launch([example("js")], { BOGIE_ROUTER: router.url });
  await run.waitForLine(/rover\.listener\]: I heard/, 60_000);
  expect(run.output).toContain(`using the router at ${router.url}`);
});

test("--print runs no command, starts no router and writes nothing", async () => {
  const folder = folderWith({
    "a.launch.ts": `import { defineLaunch, include, log } from "bogie/launch";
      import { MARK } from "./mark.js";
      export default defineLaunch({ actions: async ({ command }) => [log(await command("touch", MARK)), include("b.xml")] });`,
    "mark.ts": 'export const MARK: string = new URL("ran", import.meta.url).pathname;',
    "b.xml": xml(`<node pkg="demo_nodes_cpp" exec="talker"><param name="big" value="9007199254740993"/></node>
      <executable cmd="touch $(dirname)/ran $(command 'touch $(dirname)/ran')"/>`),
  });
  const run = await launch([join(folder, "a.launch.ts"), "--print", "--json"], {
    AMENT_PREFIX_PATH: undefined,
  });
  expect(await run.exitCode(), run.output).toBe(0);
  expect(run.stdout).toContain("9007199254740993");
  expect(JSON.parse(run.stdout)).toMatchObject({
    stages: [
      [{ text: `$(command touch ${folder}/ran)` }, { node: { origin: "bogie" } }, { name: "touch-2" }],
    ],
    problems: [],
  });
  expect(existsSync(join(folder, "ran"))).toBe(false);
  expect(readdirSync(run.logs)).toEqual([]);
});

test("an error in a TypeScript launch file is given with its line", async () => {
  const folder = folderWith({
    "a.ts":
      'import { node } from "bogie/launch";\ntype Gone = 1;\nnode({ package: "p", executable: "e", nmae: "n" });',
  });
  const run = await launch([join(folder, "a.ts")]);
  expect(await run.exitCode()).toBe(1);
  expect(run.stderr).toMatch(/^bogie launch: \S+a\.ts:3: 'nmae' is not an option of node/);
});

test("bogie run gives a ROS executable its arguments, its exit code and its signals, and does not leave it running when killed", async () => {
  const waiter =
    "#!/bin/sh\ntrap 'echo INT; exit 7' INT\necho $RMW_IMPLEMENTATION\nwhile :; do sleep 0.05; done\n";
  const prefix = folderWith({
    ...rosPackage(".", "p", { echo: ECHO, waiter }),
    ...rosPackage(".", "rmw_zenoh_cpp"),
  });
  const run = (...args) =>
    startBogie(["run", ...args], { AMENT_PREFIX_PATH: prefix, RMW_IMPLEMENTATION: undefined });
  const [echo, stopped, killed] = [
    run("--prefix", "env A=1", "p", "echo", "a b", "--help"),
    run("p", "waiter"),
    run("p", "waiter"),
  ];
  expect([await echo.exitCode(), echo.stdout]).toEqual([0, "a b\n--help\n"]);
  for (const each of [stopped, killed]) await each.waitForLine("rmw_zenoh_cpp");
  stopped.signal("SIGINT");
  expect(await stopped.exitCode()).toBe(7);
  const descendants = descendantsOf(killed.pid);
  killed.signal("SIGKILL");
  await waitFor(() => !descendants.some(isRunning), { intervalMs: 100 });
});
