import { Int32 } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import recorded from "../../../../test/vectors/ros-wire.json" with { type: "json" };
import { TimeoutError } from "../index.ts";
import { TestGraph } from "../testing.ts";

async function setUp() {
  const network = new TestGraph();
  const ros = await network.init();
  return { network, ros, graph: ros.graph, peer: network.router.connect() };
}

test("learns a stock node from its tokens, in any order, and forgets it", async () => {
  const { network, graph, peer } = await setUp();
  const changes = [];
  graph.onChange(({ change, endpoint }) => changes.push(`${change} ${endpoint ? "endpoint" : "node"}`));
  const tokens = recorded.tokens.toReversed().map((token) => peer.declareToken(token));
  expect(await graph.waitForNode("/demo/stock")).toEqual({
    name: "stock",
    namespace: "/demo",
    fullName: "/demo/stock",
    enclave: "/",
  });
  expect(graph.getTopicNamesAndTypes().get("/demo/twist_in")).toEqual(["geometry_msgs/msg/Twist"]);
  expect(graph.getServiceNamesAndTypes().get("/demo/add_two_ints")).toEqual([
    "example_interfaces/srv/AddTwoInts",
  ]);
  expect(graph.getEndpoints({ kind: "subscription", node: "/demo/stock" })).toMatchObject([
    { qos: { reliability: "best_effort", depth: 5 } },
  ]);
  expect(graph.findEndpoint(recorded.history.replies[0].attachment.slice(-32)).name).toBe("/demo/latched");

  for (const token of tokens.toReversed()) token.close();
  await network.clock.settle();
  expect([graph.getNodes(), graph.getEndpoints(), graph.getTopicNamesAndTypes().size]).toEqual([[], [], 0]);
  const endpoints = (change) => Array(recorded.tokens.length - 1).fill(`${change} endpoint`);
  expect(changes).toEqual(["added node", ...endpoints("added"), ...endpoints("removed"), "removed node"]);
});

test("malformed tokens are ignored, with one warning for all of them", async () => {
  const { network, graph, peer } = await setUp();
  for (let id = 0; id < 100; id++) peer.declareToken(`@ros2_lv/0/a/0/${id}/XX/%/%/n`);
  await network.clock.settle();
  expect([graph.getNodes(), network.logs.length]).toEqual([[], 1]);
});

test("the graph is empty without a router, and complete again when it returns", async () => {
  const { network, ros, graph } = await setUp();
  ros.createNode("twin").createPublisher(Int32, "n");
  (await network.init()).createNode("twin");
  await network.clock.settle();
  const endpoints = graph
    .getEndpoints()
    .map(({ gid }) => gid)
    .sort();
  network.router.stop();
  expect([ros.connection.connected, graph.getNodeNames()]).toEqual([false, []]);
  const back = ros.waitForRouter();
  network.router.start();
  await back;
  await network.clock.settle();
  expect(graph.getNodeNames()).toEqual(["/twin", "/twin"]);
  expect(
    graph
      .getEndpoints()
      .map(({ gid }) => gid)
      .sort(),
  ).toEqual(endpoints);
});

test("a wait names what it waited for", async () => {
  const { network, graph } = await setUp();
  const outcome = graph.waitForNode("/absent", { timeoutMs: 50 }).catch((error) => error);
  await network.clock.advance(50);
  expect(await outcome).toEqual(new TimeoutError("timed out after 50 ms waiting for the node /absent"));
});
