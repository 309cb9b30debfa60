import { toDescriptionMessage } from "@bogie/idl";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Twist, Vector3 } from "@bogie/msgs/geometry_msgs";
import { GetTypeDescription } from "@bogie/msgs/type_description_interfaces";
import { expect, test } from "vitest";
import { TimeoutError, TypeUnavailableError } from "../index.ts";
import { TestGraph } from "../testing.ts";

async function setUp(peerOptions = {}) {
  const graph = new TestGraph();
  const ros = await graph.init();
  return { ros, peer: ros.createNode("peer", peerOptions), node: (await graph.init()).createNode("learner") };
}

test("a learnt service can be called, and its description outlives the peer", async () => {
  const { peer, node } = await setUp();
  const learning = node.learnServiceType("add");
  peer.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  expect(await node.createClient(await learning, "add").call({ a: 2, b: 3 })).toEqual({ sum: 5n });
  const [endpoint] = node.graph.getEndpoints({ name: "/add", kind: "service" });
  peer.destroy();
  expect((await node.learnEndpointType(endpoint)).hash).toBe(AddTwoInts.hash);
});

test("a description with another hash is refused, and an honest peer is asked next", async () => {
  const { ros, peer, node } = await setUp({ parameterOverrides: { start_type_description_service: false } });
  peer.createService(GetTypeDescription, "~/get_type_description", () => ({
    successful: true,
    type_description: toDescriptionMessage({
      root: { ...Vector3.description.root, name: Twist.name },
      referenced: [],
    }),
  }));
  peer.createPublisher(Twist, "cmd_vel");
  await expect(node.learnTopicType("cmd_vel")).rejects.toThrow(TypeUnavailableError);
  ros.createNode("honest").createPublisher(Twist, "elsewhere");
  await node.graph.waitFor((graph) => graph.getEndpoints({ name: "/elsewhere" })[0]);
  expect((await node.learnTopicType("cmd_vel")).hash).toBe(Twist.hash);
});

test("a topic that nobody uses times out", async () => {
  const graph = new TestGraph();
  const node = (await graph.init()).createNode("learner");
  await import("./learn.ts");
  const outcome = node.learnTopicType("nothing").catch((error) => error);
  await graph.clock.settle();
  await graph.clock.advance(10_001);
  expect(await outcome).toBeInstanceOf(TimeoutError);
});
