import { init } from "@bogie/core";
import { String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { bundle, cleanUpLater, startProcess, startRouter, waitFor } from "../support/index.ts";

let url: string;
let start: (...args: string[]) => ReturnType<typeof startProcess>;

beforeAll(async () => {
  const fixture = await bundle(new URL("node.fixture.ts", import.meta.url));
  ({ url } = await startRouter());
  start = (...args) => startProcess(process.execPath, [fixture, ...args], { env: { BOGIE_ROUTER: url } });
});

test("what an app publishes while stopping still reaches the graph", async () => {
  const ros = await init({ router: url, args: [] });
  cleanUpLater(() => ros.shutdown());
  const heard: string[] = [];
  ros.createNode("listener").createSubscription(Text, "/rover/farewell", ({ data }) => heard.push(data));
  await ros.flush();

  const app = start("--ros-args", "-r", "__ns:=/rover");
  await app.waitForLine("ready");
  app.signal("SIGTERM");
  expect(await app.exitCode()).toBe(0);
  await waitFor(() => heard.length);
  expect(heard).toEqual(["stopped"]);
});

test.each([
  [["/dev/ttyACM0"], "--ros-args -p name:=value"],
  [["--ros-args", "--no-such-flag"], "--no-such-flag"],
])("%j is a usage error", async (args, message) => {
  const app = start(...args);
  expect([await app.exitCode(), app.lines]).toEqual([2, [expect.stringContaining(message)]]);
});
