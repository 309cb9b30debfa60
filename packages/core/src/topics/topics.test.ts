import { Twist } from "@bogie/msgs/geometry_msgs";
import { Int32, String as Text } from "@bogie/msgs/std_msgs";
import { dataKey, encodeAttachment } from "@bogie/wire";
import { describe, expect, test } from "vitest";
import { CdrError, InvalidArgumentError } from "../index.ts";
import { ManualClock, TestGraph } from "../testing.ts";
import { publishAll, setUp, upTo } from "./topics.fixture.ts";

test("a message arrives with its sender, number and times", async () => {
  const { clock, talker, listener } = await setUp();
  const received = [];
  listener.createSubscription(Twist, "cmd_vel", (message, info) => received.push({ message, info }));
  const publisher = talker.createPublisher(Twist, "/cmd_vel");
  expect(publisher.publish({ linear: { x: 0.2 } })).toBe(true);
  await clock.settle();
  const now = clock.systemNs();
  expect(received).toEqual([
    {
      message: { linear: { x: 0.2, y: 0, z: 0 }, angular: { x: 0, y: 0, z: 0 } },
      info: { publisherGid: publisher.gid, sequenceNumber: 1n, sourceTimestamp: now, receivedTimestamp: now },
    },
  ]);
  expect(listener.graph.findEndpoint(publisher.gid).node.fullName).toBe("/talker");
});

test("domains are isolated", async () => {
  const { clock, talker, listen, listener } = await setUp({ env: { ROS_DOMAIN_ID: "7" } });
  const { heard } = listen();
  talker.createPublisher(Int32, "n").publish({ data: 1 });
  await clock.settle();
  expect([heard, listener.graph.getNodeNames()]).toEqual([[], ["/listener"]]);
});

test("a wrong message or option is refused where it is made", async () => {
  const { talker } = await setUp();
  expect(() => talker.createPublisher(Int32, "n").publish({ data: 2 ** 31 })).toThrow(CdrError);
  expect(() => talker.createPublisher(Int32, "n", { dept: 1 })).toThrow("The nearest is 'depth'");
  expect(() => talker.createPublisher(Int32, "n", { durability: "latched" })).toThrow("transient_local");
  expect(() => talker.createPublisher(Int32, "n", -1)).toThrow(InvalidArgumentError);
});

test("bad messages and throwing callbacks are logged at a bounded rate and harm nothing else", async () => {
  const { graph, clock, talker, listener, listen, problems } = await setUp();
  listener.createSubscription(Int32, "n", () => {
    throw new Error("sync fault");
  });
  const { heard, subscription } = listen();
  const publisher = talker.createPublisher(Int32, "n");
  const withoutAttachment = graph.router.connect().declareOutlet(dataKey(0, "/n", Int32.name, Int32.hash));
  listener.createTimer(10, () => Promise.reject(new Error("async fault")));
  for (const data of upTo(520)) {
    publisher.publishSerialized(new Uint8Array([0, 1, 0, 0, 1]));
    withoutAttachment.put({ payload: Int32.encode({ data: -1 }) });
    publisher.publish({ data });
    await clock.advance(10);
  }
  expect(heard).toEqual(upTo(520));
  expect(subscription.invalidCount).toBe(1040);
  expect(problems()).toHaveLength(6);
  expect(problems().join("\n")).toMatch(
    /the callback for \/n threw \(and 499 more since the last report\): Error: sync fault/,
  );
  expect(problems().join("\n")).toMatch(/10 ms timer threw: Error: async fault/);
});

describe("depth", () => {
  test("a quick callback gets every message of a burst", async () => {
    const { clock, talker, listen } = await setUp();
    const { heard } = listen(1);
    publishAll(talker.createPublisher(Int32, "n"), upTo(50));
    await clock.settle();
    expect(heard).toEqual(upTo(50));
  });

  test("another sender's clock does not cut a burst short", async () => {
    const { graph, clock, talker, listen } = await setUp();
    const ahead = (await graph.init({ clock: new ManualClock(clock.systemNs() + 10n ** 9n) })).createNode(
      "ahead",
    );
    const { heard } = listen(10);
    publishAll(talker.createPublisher(Int32, "n"), upTo(50));
    ahead.createPublisher(Int32, "n").publish({ data: 50 });
    await clock.settle();
    expect(heard).toEqual(upTo(51));
  });

  test("a slow callback gets the newest, and the rest is counted", async () => {
    const { clock, talker, listener } = await setUp();
    const ages = [];
    const subscription = listener.createSubscription(
      Int32,
      "n",
      async ({ data }) => {
        ages.push(clock.nowMs() - data);
        await listener.clock.sleep(200);
      },
      1,
    );
    const publisher = talker.createPublisher(Int32, "n");
    talker.createTimer(10, () => publisher.publish({ data: clock.nowMs() }));
    await clock.advance(4005);
    expect(ages).toHaveLength(20);
    expect(Math.max(...ages)).toBeLessThanOrEqual(10);
    expect(subscription.droppedCount).toBe(400 - 20 - 1);
  });

  test("a backlog that waited elsewhere is cut to the depth", async () => {
    const { graph, clock, listen } = await setUp();
    const { heard } = listen(2);
    const outlet = graph.router.connect().declareOutlet(dataKey(0, "/n", Int32.name, Int32.hash));
    for (const data of upTo(100)) {
      const attachment = encodeAttachment({
        sequenceNumber: BigInt(data + 1),
        sourceTimestamp: BigInt(data) * 50_000_000n,
        gid: new Uint8Array(16),
      });
      outlet.put({ payload: Int32.encode({ data }), attachment });
    }
    await clock.settle();
    expect(heard).toEqual([98, 99]);
  });
});

describe("as an async iterator", () => {
  test("keeps the depth until read, survives a break, and ends with its node", async () => {
    const { clock, talker, listener } = await setUp();
    const subscription = listener.createSubscription(Int32, "n", 3);
    const publisher = talker.createPublisher(Int32, "n");
    publishAll(publisher, upTo(5));
    await clock.settle();
    const heard = [];
    for await (const { data } of subscription) {
      heard.push(data);
      if (heard.length === 2) break;
    }
    publisher.publish({ data: 5 });
    for await (const { message, info } of subscription.withInfo()) {
      heard.push(message.data);
      if (info.sequenceNumber === 6n) listener.destroy();
    }
    expect(heard).toEqual([2, 3, 4, 5]);
  });

  test("is refused if the subscription has a callback", async () => {
    const { listen } = await setUp();
    expect(() => listen().subscription.withInfo()).toThrow("already has a callback");
  });

  test("gives raw bytes for a type known only by name and hash", async () => {
    const { talker, listener } = await setUp();
    const identity = { name: Text.name, hash: Text.hash };
    const next = listener.createGenericSubscription(identity, "raw")[Symbol.asyncIterator]().next();
    talker.createGenericPublisher(identity, "raw").publish(Text.encode({ data: "hi" }));
    expect([...(await next).value]).toEqual([0, 1, 0, 0, 3, 0, 0, 0, 0x68, 0x69, 0]);
  });
});

describe("events", () => {
  test("a message that outlives its publisher's lifespan in the queue is dropped", async () => {
    const { clock, talker, listener } = await setUp();
    const subscription = listener.createSubscription(Int32, "n");
    const publisher = talker.createPublisher(Int32, "n", { lifespanMs: 100 });
    publisher.publish({ data: 1 });
    await clock.advance(101);
    publisher.publish({ data: 2 });
    expect((await subscription[Symbol.asyncIterator]().next()).value).toEqual({ data: 2 });
    expect(subscription.droppedCount).toBe(1);
  });

  test("matched peers are counted as they come and go", async () => {
    const { clock, talker, listen } = await setUp();
    const events = [];
    const publisher = talker.createPublisher(Int32, "n", {
      onMatched: ({ change, currentCount, peer }) => events.push([change, currentCount, peer.node.name]),
    });
    const matched = publisher.waitForSubscriptions({ count: 2 });
    const first = listen();
    listen();
    await matched;
    first.subscription.destroy();
    await clock.settle();
    expect(events).toEqual([
      ["added", 1, "listener"],
      ["added", 2, "listener"],
      ["removed", 1, "listener"],
    ]);
    expect(publisher.getSubscriptionCount()).toBe(1);
  });

  test("each period without a message misses the deadline, on both sides", async () => {
    const { clock, talker, listen } = await setUp();
    const missed = [];
    const note = (side) => ({
      deadlineMs: 100,
      onDeadlineMissed: ({ totalCount }) => missed.push(`${side} ${totalCount} at ${clock.nowMs()}`),
    });
    listen(note("requested"));
    const publisher = talker.createPublisher(Int32, "n", note("offered"));
    await clock.advance(500);
    for (const data of upTo(3)) {
      publisher.publish({ data });
      await clock.advance(90);
    }
    await clock.advance(150);
    expect(missed.sort()).toEqual([
      "offered 1 at 780",
      "offered 2 at 880",
      "requested 1 at 780",
      "requested 2 at 880",
    ]);
  });

  test("a gap in the sequence numbers is reported as lost messages", async () => {
    const { graph, clock, talker, listen } = await setUp();
    const lost = [];
    const { heard } = listen({ onMessageLost: (event) => lost.push(event) });
    const publisher = talker.createPublisher(Int32, "n");
    publisher.publish({ data: 0 });
    await clock.settle();
    graph.router.stop();
    publishAll(publisher, [1, 2]);
    graph.router.start();
    publisher.publish({ data: 3 });
    await clock.settle();
    expect([heard, lost]).toEqual([[0, 3], [{ count: 2, totalCount: 2, publisherGid: publisher.gid }]]);
  });
});

describe("mismatches and Humble", () => {
  const humbleInt32 = { name: Int32.name, hash: "TypeHashNotSupported" };

  test.each([
    [{ name: Int32.name, hash: `RIHS01_${"0".repeat(64)}` }, ""],
    [Text, ""],
    [humbleInt32, "BOGIE_HUMBLE=1"],
  ])("one warning names the topic, the peer and both types (%#)", async (type, hint) => {
    const { graph, clock, talker, listen } = await setUp();
    const { subscription } = listen();
    for (const _ of upTo(3)) talker.createGenericPublisher(type, "n");
    await clock.settle();
    const warnings = graph.logs.filter(({ name }) => name === "listener");
    expect(warnings).toHaveLength(1);
    for (const part of ["/n", "/talker", type.name, type.hash, Int32.hash, hint])
      expect(warnings[0].message).toContain(part);
    expect(subscription.getPublisherCount()).toBe(0);
  });

  test("a node that listens in two types on purpose is not warned", async () => {
    const { graph, clock, talker, listener, listen } = await setUp();
    talker.createPublisher(Text, "n");
    await clock.settle();
    listen();
    listener.createSubscription(Text, "n", () => {});
    await clock.settle();
    expect(graph.logs.filter(({ name }) => name === "listener")).toEqual([]);
  });

  test("nobody is warned of a node that subscribes in two types, one after the other", async () => {
    const graph = new TestGraph();
    (await graph.init()).createNode("talker").createPublisher(Int32, "n");
    const listener = (await graph.init()).createNode("listener");
    listener.createSubscription(Text, "n");
    listener.createSubscription(Int32, "n");
    await graph.clock.advance(1000);
    expect(graph.logs).toEqual([]);
  });

  test("a node is warned although another in its process has the right type", async () => {
    const graph = new TestGraph();
    const ros = await graph.init();
    (await graph.init()).createNode("talker").createPublisher(Int32, "n");
    ros.createNode("right").createSubscription(Int32, "n");
    ros.createNode("wrong").createSubscription(Text, "n");
    await graph.clock.advance(250);
    expect(graph.logs.map(({ name }) => name).sort()).toEqual(["talker", "wrong"]);
  });

  test("with BOGIE_HUMBLE=1 every kind of peer hears each message once", async () => {
    const env = { BOGIE_HUMBLE: "1" };
    const { graph, clock, talker, listen } = await setUp({ env }, { env });
    const other = (await graph.init()).createNode("other");
    const dual = listen();
    const jazzy = listen({}, other);
    const humble = [];
    other.createGenericSubscription(humbleInt32, "n", (bytes) => humble.push(Int32.decode(bytes).data));
    publishAll(talker.createPublisher(Int32, "n"), [1, 2]);
    other.createGenericPublisher(humbleInt32, "n").publish(Int32.encode({ data: 3 }));
    other.createPublisher(Int32, "n").publish({ data: 4 });
    await clock.settle();
    expect([dual.heard, jazzy.heard, humble]).toEqual([
      [1, 2, 3, 4],
      [1, 2, 4],
      [1, 2, 3],
    ]);
  });
});
