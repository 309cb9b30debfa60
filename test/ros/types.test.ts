import { PoseStamped } from "@bogie/msgs/geometry_msgs";
import { expect, test } from "vitest";
import { joinGraph, startProcess, startRouter, waitFor } from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";

test("rclpy reads our type descriptions, and we talk to it with types learnt from it", async () => {
  const router = await startRouter();
  const owner = await joinGraph(router);
  owner.createNode("bogie").createPublisher(PoseStamped, "pose");
  const peer = startProcess(
    "python3",
    [new URL("types_peer.py", import.meta.url).pathname, PoseStamped.hash],
    { env: stockEnvironment(router) },
  );
  expect(await peer.waitForLine("same description", 60_000)).toContain("True");
  expect(await peer.waitForLine("sources")).toContain("std_msgs/msg/Header.msg");
  await owner.shutdown();

  const node = (await joinGraph(router)).createNode("learner");
  const client = node.createClient(await node.learnServiceType("negate"), "negate");
  expect(await client.call({ data: false })).toEqual({ success: true, message: "" });
  const type = await node.learnTopicType("out");
  const heard = [];
  node.createSubscription(type, "out", (message) => heard.push(message));
  const publisher = node.createPublisher(type, "in");
  const echoed = await waitFor(() => publisher.publish({ header: { frame_id: "map" } }) && heard[0]);
  expect(echoed).toMatchObject({ header: { frame_id: "map" }, pose: { orientation: { w: 1 } } });
});
