import { Int32, UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { joinGraph, startProxy, startRouter, waitFor } from "../support/index.ts";

test("a late joiner pulls megabytes of history over a slow link, in order, and then live data", async () => {
  const rover = await startRouter();
  const radio = await startProxy(rover.port);
  radio.throttle(1_000_000);
  const base = await startRouter({ connect: [radio.endpoint] });
  const qos = { durability: "transient_local", depth: 25 };
  const publisher = (await joinGraph(rover))
    .createNode("mapper")
    .createPublisher(UInt8MultiArray, "map", qos);
  const publish = (mark) => publisher.publish({ data: new Uint8Array(mark <= 5 ? 1 << 20 : 10).fill(mark) });
  for (const mark of [1, 2, 3, 4, 5]) publish(mark);

  const viewer = (await joinGraph(base)).createNode("viewer");
  await viewer.graph.waitForNode("/mapper");
  const marks = [];
  viewer.createSubscription(UInt8MultiArray, "map", ({ data }) => marks.push(data.at(-1)), qos);
  await waitFor(() => marks.length > 0, { timeoutMs: 25_000 });
  publish(6);
  await waitFor(() => marks.includes(6));
  expect(marks).toEqual([1, 2, 3, 4, 5, 6]);
});

test.for([1, 2, 3, 4])(
  "a latched message crosses a link that has only just come up, try %i",
  async (data) => {
    const rover = await startRouter();
    const qos = { durability: "transient_local" };
    (await joinGraph(rover)).createNode("mapper").createPublisher(Int32, "n", qos).publish({ data });
    const base = await startRouter({ connect: [rover.endpoint] });
    const subscription = (await joinGraph(base)).createNode("viewer").createSubscription(Int32, "n", qos);
    expect((await subscription[Symbol.asyncIterator]().next()).value).toEqual({ data });
  },
);

test("a callback that blocks the process gets the newest message next, however large the backlog", async () => {
  const router = await startRouter();
  const source = await joinGraph(router);
  const publisher = source.createNode("camera").createPublisher(UInt8MultiArray, "image");
  const publish = (mark) => publisher.publish({ data: new Uint8Array(1 << 14).fill(mark) });
  const marks = [];
  const slowly = ({ data }) => {
    marks.push(data[0]);
    if (marks.length > 1) return;
    for (let mark = 2; mark <= 30; mark++) publish(mark);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  };
  const subscription = (await joinGraph(router))
    .createNode("viewer")
    .createSubscription(UInt8MultiArray, "image", slowly, 1);
  await publisher.waitForSubscriptions();
  publish(1);
  await waitFor(() => marks.includes(30));
  expect([marks, subscription.droppedCount]).toEqual([[1, 30], 28]);
});

test("keep-all loses nothing of a long burst", async () => {
  const router = await startRouter();
  const qos = { history: "keep_all" };
  const publisher = (await joinGraph(router)).createNode("talker").createPublisher(Int32, "n", qos);
  const subscription = (await joinGraph(router)).createNode("listener").createSubscription(Int32, "n", qos);
  await publisher.waitForSubscriptions();
  for (let data = 0; data < 5000; data++) publisher.publish({ data });
  let expected = 0;
  for await (const { data } of subscription) {
    const inOrder = data === expected;
    expected++;
    if (!inOrder || expected === 5000) break;
  }
  expect([expected, subscription.lostCount, subscription.droppedCount]).toEqual([5000, 0, 0]);
});
