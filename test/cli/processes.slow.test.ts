import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { Fibonacci } from "@bogie/msgs/example_interfaces";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { Int32 } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import type { TestRouter } from "../support/index.ts";
import {
  BOGIE_BIN,
  cleanUpLater,
  describeWith,
  freePort,
  joinGraph,
  startBogie,
  startProcess,
  startRouter,
  temporaryFolder,
} from "../support/index.ts";
import { runVerb } from "./in-process.ts";
import { announce } from "./peers.ts";

let router: TestRouter;
let folder: string;
let env: Record<string, string>;

const shell = (program, ...args) => startProcess(program, args, { env, cwd: folder });

beforeAll(async () => {
  router = await startRouter();
  folder = temporaryFolder();
  writeFileSync(join(folder, "bogie"), `#!/bin/sh\nexec "${process.execPath}" "${BOGIE_BIN}" "$@"\n`, {
    mode: 0o755,
  });
  env = {
    BOGIE_ROUTER: router.url,
    PATH: `${folder}:${process.env.PATH}`,
    HOME: folder,
    AMENT_PREFIX_PATH: "",
  };
  const ros = await joinGraph(router);
  const node = ros.createNode("lab");
  node.declareParameter("speed", 1);
  node.createSubscription(Twist, "cmd_vel", () => {});
  node.createActionServer(Fibonacci, "forever", async ({ signal }) => {
    await once(signal, "abort");
  });
  const counter = node.createPublisher(Int32, "counter", QoS.latched);
  node.createWallTimer(20, () => counter.publish({ data: 1 }));
  ros.createLifecycleNode("managed");
  for (const name of ["/c>pwned", "/c`touch pwned`", "/c;touch pwned", "/c\n/cforged"])
    await announce(router, { node: "evil", name, typeName: "p/msg/T" });
  await ros.flush();
});

test("a closed pipe ends the command quietly", async () => {
  const piped = shell(
    "bash",
    "-o",
    "pipefail",
    "-c",
    "bogie topic echo /counter --qos-depth 9999 | head -n 1 && bogie interface list | head -n 1",
  );
  expect([await piped.exitCode(), piped.output]).toEqual([0, "data: 1\nMessages:"]);
});

test("Ctrl-C ends a stream with 0, and cancels a goal", async () => {
  const echo = startBogie(["topic", "echo", "/counter", "--qos-depth", "9999"], env);
  const goal = startBogie(["action", "send_goal", "/forever"], env);
  await Promise.all([echo.waitForLine("data: 1"), goal.waitForLine("Goal accepted")]);
  for (const { pid } of [echo, goal]) process.kill(pid, "SIGINT");
  expect([await echo.exitCode(), echo.stderr]).toEqual([0, ""]);
  expect([await goal.exitCode(), goal.lines.at(-1)]).toEqual([130, "Goal finished with status: CANCELED"]);
});

test("a missing router, and one that never answers, each get a reason", async () => {
  const silent = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
  await once(silent, "listening");
  cleanUpLater(() => silent.close());
  const reasons = [
    [await freePort(), "ECONNREFUSED"],
    [silent.address().port, "no answer within 2 s"],
  ];
  for (const [port, reason] of reasons) {
    const list = startBogie(["topic", "list"], { BOGIE_ROUTER: `ws://127.0.0.1:${port}` });
    expect([await list.exitCode(), list.stdout]).toEqual([1, ""]);
    expect(list.stderr).toMatch(new RegExp(`^bogie topic list: no router at .*${reason}.*bogie router`));
  }
});

test.each([
  ["to", ["top", "topic"]],
  ["topic|e", ["echo"]],
  ["topic|echo|/c", ["/cmd_vel", "/counter"]],
  ["topic|echo|--qos-rel", ["--qos-reliability"]],
  ["topic|echo|--qos-reliability|be", ["best_available", "best_effort"]],
  ["topic|pub|-r|5|/cmd_vel|", ["geometry_msgs/msg/Twist"]],
  ["topic|pub|/new|std_msgs/msg/Str", ["std_msgs/msg/String"]],
  ['action|send_goal|/forever|example_interfaces/action/Fibonacci|"', ["{order: 0}"]],
  ["param|set|/lab|sp", ["speed"]],
  ["param|load|/lab|", [":files"]],
  ["param|get|/nobody|", []],
  ["lifecycle|set|/managed|", ["configure", "shutdown"]],
  ["run|demo_nodes|ta", ["talker"]],
  ["stop|--re", ["--reset"]],
  ["run|demo_nodes|talker|--", [":files"]],
  ["router|b", ["build"]],
  ["router|--ws", ["--ws-port"]],
  ["router|build|--r", ["--release"]],
  ["keys|add|v", ["viewer"]],
  ["doctor|--wheels|--params-file|", [":files"]],
  ["nonsense|--x|", []],
])("%s completes to %j", async (line, words) => {
  const out = words.map((word) => `${word}\n`).join("");
  expect(await runVerb(router, ["completion", "--words", "--", ...line.split("|")])).toEqual({
    code: 0,
    out,
    err: "",
  });
});

/** Types into the shell on a terminal, with `bogie` then standing for a function that prints its words. */
async function expectTabCompletes(program: string, setUp: string) {
  const typed = startProcess("script", ["-qc", program, "/dev/null"], {
    env: { ...env, TERM: "dumb" },
    cwd: folder,
    stdin: "pipe",
  });
  typed.stdin.write(`${setUp}\nbogie topic pub /cm\t\t\t\nbogie topic echo /co\t\nbogie topic echo /cf\t\n`);
  await typed.waitForLine(
    "<topic><pub></cmd_vel><geometry_msgs/msg/Twist><{linear: {x: 0.0, y: 0.0, z: 0.0}, angular: {x: 0.0, y: 0.0, z: 0.0}}>",
    60_000,
  );
  await typed.waitForLine("<topic><echo></counter>", 60_000);
  await typed.waitForLine("<topic><echo></cf>", 60_000);
  expect(typed.output).not.toMatch(/pwned|forged/);
  expect(existsSync(join(folder, "pwned"))).toBe(false);
}

describeWith("shells", "Tab", () => {
  const stub = "bogie() { printf '<%s>' \"$@\"; echo; }";
  test("in bash", () => expectTabCompletes("bash --norc", `eval "$(bogie completion bash)"; ${stub}`));
  test("in zsh", () => expectTabCompletes("zsh -f", `eval "$(bogie completion zsh)"; ${stub}`));
  test("in fish", async () => {
    const fish = shell(
      "fish",
      "-c",
      "bogie completion fish | source; complete -C 'bogie topic echo /c'; complete -C 'bogie param load /lab bo'",
    );
    expect([await fish.exitCode(), fish.output]).toEqual([0, "/cmd_vel\n/counter\nbogie"]);
  });
});
