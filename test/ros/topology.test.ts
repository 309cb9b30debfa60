import { QoS } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { String as Text } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { listen } from "../interop/texts.ts";
import { freePort, joinGraph, startProcess, startRouter, waitFor } from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";
import { startPair, startStockPeer } from "./stock-peer.ts";

/** Sets up a latched topic and a service each way, and returns a function that exercises all four. */
async function connect(node, stock) {
  const type_name = Text.name;
  const publisher = node.createPublisher(Text, "out", { ...QoS.latched, depth: 10 });
  const { heardUpTo } = listen(node, "in", { ...QoS.latched, depth: 10 });
  const client = node.createClient(AddTwoInts, "theirs");
  node.createService(AddTwoInts, "ours", ({ a, b }) => ({ sum: a + b }));
  await stock.ask("subscribe", { type_name, topic: "out", qos: { durability: 1 } });
  await stock.ask("advertise", { type_name, topic: "in", qos: { durability: 1 } });
  await stock.ask("serve", { service: "theirs" });
  const sent: string[] = [];
  return async (data: string, meanwhile = async () => {}) => {
    sent.push(data);
    publisher.publish({ data });
    await stock.ask("publish", { topic: "in", messages: [{ data }] });
    await meanwhile();
    expect(await heardUpTo(data)).toEqual(sent);
    expect(await stock.received("out", sent.length)).toEqual(sent.map((data) => ({ data })));
    await client.waitForService();
    expect(await client.call({ a: 1, b: 2 })).toEqual({ sum: 3n });
    expect(await stock.call(AddTwoInts, "ours", { a: 3, b: 4 })).toEqual([{ sum: 7 }]);
  };
}

test("a stock node in client mode survives a router restart, and latched messages sent meanwhile arrive once", async () => {
  const router = await startRouter();
  const overrides = `${stockEnvironment(router).ZENOH_CONFIG_OVERRIDE};mode="client"`;
  const stock = await startStockPeer(router, ["stock"], { ZENOH_CONFIG_OVERRIDE: overrides });
  const ros = await joinGraph(router);
  const exchange = await connect(ros.createNode("bogie"), stock);
  await exchange("before");
  await router.kill();
  await ros.graph.waitFor((graph) => graph.getNodes().length === 0);
  await exchange("during", router.restart);
  await exchange("after");
  expect(ros.graph.getNodeNames()).toEqual(["/bogie", "/stock"]);
});

test("a stock node in peer mode resumes topics and calls after a router restart, but only the native graph has it", async () => {
  const { router, ros, node, stock } = await startPair();
  const publisher = node.createPublisher(Text, "out");
  const { heardUpTo } = listen(node, "in");
  const client = node.createClient(AddTwoInts, "theirs");
  await stock.ask("relay", { type_name: Text.name, source: "out", target: "in" });
  await stock.ask("serve", { service: "theirs" });
  await client.waitForService();

  await router.restart();
  node.createWallTimer(50, () => publisher.publish({ data: "after" }));
  await heardUpTo("after");
  await expect.poll(() => client.call({ a: 1, b: 2 }), { timeout: 15_000 }).toEqual({ sum: 3n });
  // Zenoh 1.10 refuses the tokens that a 1.8 peer repeats on connecting. docs/start/troubleshooting.md states the limit.
  await waitFor(() => router.log.some((line) => line.includes("Received token with interest id")));
  // A native node learns of the stock node directly, without the router.
  if (process.env.BOGIE_TRANSPORT === "native") await ros.graph.waitForNode("/stock");
  else expect(ros.graph.getNodeNames()).toEqual(["/bogie"]);
});

test("Bogie's router, linked to rmw_zenohd, reaches the stock nodes behind it, also after a restart", async () => {
  const endpoint = `tcp/127.0.0.1:${await freePort()}`;
  startProcess("ros2", ["run", "rmw_zenoh_cpp", "rmw_zenohd"], {
    env: { ZENOH_CONFIG_OVERRIDE: `listen/endpoints=["${endpoint}"];scouting/multicast/enabled=false` },
  });
  const router = await startRouter({ connect: [endpoint] });
  const stock = await startStockPeer({ ...router, endpoint });
  const ros = await joinGraph(router);
  await ros.graph.waitForNode("/stock");
  const exchange = await connect(ros.createNode("bogie"), stock);
  await exchange("history");
  await exchange("live");
  await router.kill();
  await ros.graph.waitFor((graph) => graph.getNodes().length === 0);
  await exchange("during", router.restart);
  expect(ros.graph.getNodeNames()).toEqual(["/bogie", "/stock"]);
});
