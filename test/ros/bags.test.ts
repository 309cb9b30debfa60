import { join } from "node:path";
import { readBagInfo } from "@bogie/bag";
import { expect, test } from "vitest";
import { readAll } from "../bags/support.ts";
import { joinGraph, startBogie, startRouter, temporaryFolder, waitFor } from "../support/index.ts";
import { startRos2 } from "./stock.ts";

// This type is not bundled with Bogie, so the recorder has to ask the stock node for its definition.
const UNBUNDLED = "actionlib_msgs/msg/GoalStatusArray";
const LATCHED = ["--qos-durability", "transient_local", "--qos-reliability", "reliable"];

test("what stock nodes publish is recorded, and stock nodes receive it when it is played", async () => {
  const router = await startRouter();
  const env = { BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: "0" };
  const path = join(temporaryFolder(), "bag");
  const goals = "{status_list: [{status: 3, text: café}]}";
  const stock = [
    startRos2(router, "topic", "pub", "-r", "10", "/goals", UNBUNDLED, goals),
    startRos2(
      router,
      "topic",
      "pub",
      "-r",
      "0.001",
      ...LATCHED,
      "/map",
      "std_msgs/msg/String",
      "{data: earlier}",
    ),
  ];
  await Promise.all(stock.map((node) => node.waitForLine("publishing #1", 60_000)));
  const recorder = startBogie(["bag", "record", "/goals", "/map", "-o", path], env);
  await recorder.waitForLine("Subscribed");
  const isDone = ({ topics }) =>
    topics.filter(({ definition, messageCount }) => definition && messageCount).length === 2;
  await waitFor(async () => isDone(await readBagInfo(path)), { intervalMs: 200 });
  recorder.signal("SIGINT");
  expect(await recorder.exitCode()).toBe(0);
  await Promise.all(stock.map((node) => node.stop()));

  const bag = await readAll(path);
  expect(bag.valuesOf("/map")).toEqual([{ data: "earlier" }]);
  expect(bag.valuesOf("/goals")[0]).toMatchObject({ status_list: [{ status: 3, text: "café" }] });

  const echo = (...args) => startRos2(router, "topic", "echo", "--no-daemon", ...args);
  startBogie(["bag", "play", path, "--loop", "--clock", "--topics", "/goals", "-m", "/goals:=/again"], env);
  // Paused after one step, so the latched message is published just once, before its subscriber starts.
  const node = (await joinGraph(router)).createNode("remote");
  startBogie(
    ["bag", "play", path, "--topics", "/map", "-l", "-p", "--ros-args", "-r", "__node:=paused"],
    env,
  );
  const next = node.createClient(
    await node.learnServiceType("paused/play_next", { timeoutMs: 60_000 }),
    "paused/play_next",
  );
  expect(await next.call({})).toEqual({ success: true });
  await Promise.all([
    echo("/again", UNBUNDLED).waitForLine("status: 3", 60_000),
    echo("/clock", "rosgraph_msgs/msg/Clock").waitForLine(/sec: \d{10}/, 60_000),
    echo(...LATCHED, "/map", "std_msgs/msg/String").waitForLine("data: earlier", 60_000),
  ]);
});
