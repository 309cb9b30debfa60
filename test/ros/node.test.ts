import { QoS } from "@bogie/core";
import { GetLoggerLevels, Log, SetLoggerLevels } from "@bogie/msgs/rcl_interfaces";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { joinGraph, waitFor } from "../support/index.ts";
import { ros2 } from "./stock.ts";
import { type Pair, startPair, startStockPeer } from "./stock-peer.ts";

let pair: Pair;
beforeAll(async () => {
  pair = await startPair();
});

test("each side reads the other's earlier /rosout, and turns on its debug level", async () => {
  const { node, stock } = pair;
  node.logger.warn("early");
  node.logger.debug("hidden");
  await stock.ask("warn", { text: "early" });
  const logs: Log[] = [];
  node.createSubscription(Log, "/rosout", (log) => void logs.push(log), QoS.rosout);
  await stock.ask("subscribe", { type_name: Log.name, topic: "/rosout", qos: { durability: 1 } });

  const debug = (name) => ({ levels: [{ name, level: 10 }] });
  await stock.call(SetLoggerLevels, "/bogie/set_logger_levels", debug("bogie"));
  expect(await stock.call(GetLoggerLevels, "/bogie/get_logger_levels", { names: ["bogie"] })).toEqual([
    debug("bogie"),
  ]);
  const client = node.createClient(SetLoggerLevels, "/stock/set_logger_levels");
  await client.waitForService();
  await client.call(debug("stock"));
  node.logger.debug("late");
  await stock.ask("debug", { text: "late" });

  const lines = (all) => all.map(({ name, level, msg }) => `${name} ${level} ${msg}`).sort();
  const expected = ["bogie 10 late", "bogie 30 early", "stock 10 late", "stock 30 early"];
  await waitFor(() => logs.length >= 4);
  expect(lines(logs)).toEqual(expected);
  expect(lines(await stock.received("/rosout", 4))).toEqual(expected);
});

test("each side follows the other's /clock under use_sim_time", async () => {
  const { ros, node, stock } = pair;
  const follower = ros.createNode("follower", { parameterOverrides: { use_sim_time: true } });
  await stock.ask("advertise", { type_name: Clock.name, topic: "/clock" });
  await stock.sees("/clock", 2);
  await stock.ask("publish", { topic: "/clock", messages: [{ clock: { sec: 12, nanosec: 5 } }] });
  await expect.poll(() => follower.now().toMsg(), { timeout: 15_000 }).toEqual({ sec: 12, nanosec: 5 });
  follower.destroy();

  const clock = node.createPublisher(Clock, "/clock", QoS.clock);
  await node.createParameterClient("/stock").setParameter("use_sim_time", true);
  node.createWallTimer(20, () => clock.publish({ clock: { sec: 99 } }));
  await waitFor(async () => (await stock.ask("now")) === 99);
});

test("the same remaps and domain give the same names, and other domains see nothing", async () => {
  const env = { ROS_DOMAIN_ID: "7" };
  const rules = ["__ns:=/left", "__node:=renamed", "a:=b", "~/c:=/d", "other:e:=f", "renamed:g:=~/h"];
  const args = ["--ros-args", ...rules.flatMap((rule) => ["-r", rule])];
  const stock = await startStockPeer(pair.router, ["given", ...args], env);
  const ros = await joinGraph(pair.router, { args, env });
  const node = ros.createNode("given");
  for (const topic of ["a", "/a", "~/c", "e", "g", "{node}/i"]) {
    await stock.ask("subscribe", { type_name: Text.name, topic });
    const publisher = node.createPublisher(Text, topic);
    await publisher.waitForSubscriptions({ timeoutMs: 15_000 });
    publisher.publish({ data: topic });
    expect(await stock.received(topic, 1)).toEqual([{ data: topic }]);
  }
  expect(ros.graph.getNodeNames()).toEqual(["/left/renamed", "/left/renamed"]);
  expect(await stock.ask("nodes")).toEqual(["/left/renamed", "/left/renamed"]);
  expect(await pair.stock.ask("nodes")).toEqual(["/bogie", "/stock"]);
  expect(pair.ros.graph.getNodeNames()).toEqual(["/bogie", "/stock"]);
});

test("ros2 node info shows a new Bogie node as it shows a new stock node, and each sees the other leave", async () => {
  const { router, ros } = pair;
  const stock = await startStockPeer(router, ["theirs"]);
  const node = ros.createNode("ours", { enableLoggerService: true });
  const info = async (name) =>
    (await ros2(router, "node", "info", "--no-daemon", "--spin-time=2", name)).replaceAll(name, "~");
  const [ours, theirs] = await Promise.all([info("/ours"), info("/theirs")]);
  expect(ours).toBe(theirs);
  node.destroy();
  await waitFor(async () => !(await stock.ask<string[]>("nodes")).includes("/ours"));
  await stock.process.stop();
  await ros.graph.waitFor((graph) => !graph.getNodeNames().includes("/theirs"));
});
