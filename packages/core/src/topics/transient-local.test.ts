import { Int32 } from "@bogie/msgs/std_msgs";
import { dataKey, encodeAttachment } from "@bogie/wire";
import { describe, expect, test } from "vitest";
import { QoS } from "../index.ts";
import { publishAll, setUp, upTo } from "./topics.fixture.ts";

const latched = { ...QoS.latched, depth: 3 };

test("a late subscription gets the history, then live messages, in order and once", async () => {
  const { clock, talker, listen } = await setUp();
  const publisher = talker.createPublisher(Int32, "n", latched);
  publishAll(publisher, upTo(5));
  const deep = listen({ ...latched, depth: 10 });
  const shallow = listen(QoS.latched);
  const volatile = listen();
  await clock.settle();
  publisher.publish({ data: 5 });
  await clock.settle();
  expect([deep.heard, shallow.heard, volatile.heard]).toEqual([[2, 3, 4, 5], [4, 5], [5]]);
});

test("what was published without a router arrives as history, without repeats", async () => {
  const { graph, clock, talker, listen } = await setUp();
  const { heard } = listen(latched);
  const publisher = talker.createPublisher(Int32, "n", latched);
  publisher.publish({ data: 0 });
  await clock.settle();
  graph.router.stop();
  expect(publisher.publish({ data: 1 })).toBe(false);
  graph.router.start();
  publisher.publish({ data: 2 });
  await clock.settle();
  expect([heard, publisher.droppedCount]).toEqual([[0, 1, 2], 1]);
});

test("a frozen publisher holds the others up for 5 s at most", async () => {
  const { graph, clock, talker, listen } = await setUp();
  graph.router
    .connect()
    .answer(`${dataKey(0, "/n", Int32.name, Int32.hash)}/@adv/pub/a/1/_`, { complete: false }, () => {});
  const { heard } = listen(latched);
  talker.createPublisher(Int32, "n").publish({ data: 1 });
  await clock.advance(4999);
  expect(heard).toEqual([]);
  await clock.advance(1);
  expect(heard).toEqual([1]);
});

describe("a publisher that is announced before the router has a route to it", () => {
  const key = dataKey(0, "/n", Int32.name, Int32.hash);
  const sample = (data) => ({
    payload: Int32.encode({ data }),
    attachment: encodeAttachment({
      sequenceNumber: BigInt(data),
      sourceTimestamp: 0n,
      gid: new Uint8Array(16),
    }),
  });

  async function announce() {
    const world = await setUp();
    const remote = world.graph.router.connect();
    remote.declareToken(`${key}/@adv/pub/a/1/_`);
    const { heard } = world.listen(latched);
    await world.clock.settle();
    const queries = [];
    const serveHistory = (history) =>
      remote.answer(`${key}/@adv/pub/a/1/_`, { complete: false }, (query) => {
        queries.push(query);
        for (const data of history) query.reply(key, sample(data));
        query.finish();
      });
    return { ...world, remote, heard, queries, serveHistory };
  }

  test("is asked again", async () => {
    const { clock, heard, queries, serveHistory } = await announce();
    serveHistory([1, 2]);
    await clock.advance(60_000);
    expect([heard, queries.length]).toEqual([[1, 2], 1]);
  });

  test("has its history delivered before its next message", async () => {
    const { clock, remote, heard, serveHistory } = await announce();
    serveHistory([1, 2]);
    remote.declareOutlet(key).put(sample(3));
    await clock.settle();
    expect(heard).toEqual([1, 2, 3]);
  });

  test("is asked only three more times if its history is empty", async () => {
    const { clock, queries, serveHistory } = await announce();
    serveHistory([]);
    await clock.advance(60_000);
    expect(queries).toHaveLength(3);
  });
});

test("history leaves out messages whose lifespan has passed", async () => {
  const { clock, talker, listen } = await setUp();
  const publisher = talker.createPublisher(Int32, "n", { ...latched, lifespanMs: 100 });
  for (const data of upTo(3)) {
    publisher.publish({ data });
    await clock.advance(60);
  }
  const { heard } = listen(latched);
  await clock.settle();
  expect(heard).toEqual([2]);
});
