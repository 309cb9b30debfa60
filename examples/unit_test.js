import assert from "node:assert/strict";
import { test } from "node:test";
import { Int32 } from "bogie/msgs/std_msgs";
import { TestGraph } from "bogie/testing";

test("a minute of ticks, with no router and no waiting", async () => {
  const graph = new TestGraph();
  const node = (await graph.init()).createNode("counter");
  const publisher = node.createPublisher(Int32, "ticks");
  node.createTimer(1000, () => publisher.publish({}));
  let heard = 0;
  node.createSubscription(Int32, "ticks", () => heard++);

  await graph.clock.advance(60_000);
  assert.equal(heard, 60);
});
