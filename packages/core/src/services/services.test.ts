import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { dataKey } from "@bogie/wire";
import { expect, test } from "vitest";
import {
  CdrError,
  DestroyedError,
  RouterLostError,
  ServerLostError,
  ServiceFailedError,
  ServiceUnavailableError,
  TimeoutError,
} from "../index.ts";
import { TestGraph } from "../testing.ts";

const add = ({ a, b }) => ({ sum: a + b });
const never = () => new Promise(() => {});
const failure = (call) =>
  call.then(
    () => "no error",
    (error) => error,
  );

async function setUp(handler, options = {}) {
  const graph = new TestGraph();
  const serving = await graph.init(options);
  const calling = await graph.init(options);
  const server = serving.createNode("server");
  const caller = calling.createNode("caller");
  const client = caller.createClient(AddTwoInts, "add");
  const service = handler && server.createService(AddTwoInts, "add", handler);
  if (handler) await client.waitForService();
  return { graph, clock: graph.clock, serving, calling, server, caller, client, service };
}

test("concurrent calls each get their own response, in whatever order they finish", async () => {
  const { clock, server, client } = await setUp(async (request, info) => {
    await server.clock.sleep(Number(100n - request.a));
    return { sum: request.a * 1000n + info.sequenceNumber };
  });
  const calls = Promise.all([1, 2, 3].map((a) => client.call({ a })));
  await clock.advance(100);
  expect(await calls).toEqual([{ sum: 1001n }, { sum: 2002n }, { sum: 3003n }]);
});

test("waiting for a server ends with the server, a timeout or an abort", async () => {
  const { clock, server, client } = await setUp();
  const controller = new AbortController();
  const waits = [{ timeoutMs: 100 }, { signal: controller.signal }, {}].map((options) =>
    failure(client.waitForService(options)),
  );
  controller.abort("enough");
  await clock.advance(100);
  expect(client.serviceIsReady()).toBe(false);
  server.createService(AddTwoInts, "add", add);
  expect(await Promise.all(waits)).toEqual([expect.any(TimeoutError), "enough", "no error"]);
});

test.each([
  ["a timeout", ({ clock }) => clock.advance(30_000), TimeoutError],
  ["a lost router", ({ graph }) => graph.router.stop(), RouterLostError],
  ["a server that shuts down", ({ serving }) => serving.shutdown(), ServerLostError],
  ["a destroyed service", ({ service }) => service.destroy(), ServerLostError],
  ["our own shutdown", ({ calling }) => calling.shutdown(), DestroyedError],
])("%s ends an open call with its own error", async (_, cause, errorClass) => {
  const parts = await setUp(never);
  const outcome = failure(parts.client.call({}));
  await parts.clock.settle();
  await cause(parts);
  expect(await outcome).toBeInstanceOf(errorClass);
});

test("a call fails at once without a server, a router or a valid request", async () => {
  const { graph, client } = await setUp();
  await expect(client.call({})).rejects.toThrow(ServiceUnavailableError);
  await expect(client.call({ a: "1" })).rejects.toThrow(CdrError);
  await expect(client.call({}, { signal: AbortSignal.abort(new Error("mine")) })).rejects.toThrow("mine");
  graph.router.stop();
  await expect(client.call({})).rejects.toThrow(RouterLostError);
});

test("a throwing handler, a wrong response and a garbled request each fail one call only", async () => {
  const { graph, client } = await setUp(({ a }) => {
    if (a === 1n) throw new Error("boom");
    return a === 2n ? { total: 1 } : { sum: a };
  });
  await expect(client.call({ a: 1 })).rejects.toThrow(ServiceFailedError);
  await expect(client.call({ a: 2 })).rejects.toThrow("total");
  const refusal = await new Promise((onError) =>
    graph.router
      .connect()
      .query(
        dataKey(0, "/add", AddTwoInts.name, AddTwoInts.hash),
        { timeoutMs: 1000 },
        { onError, onReply() {}, onEnd() {} },
      ),
  );
  expect(refusal).toContain("no rmw_zenoh attachment");
  expect(await client.call({ a: 3 })).toEqual({ sum: 3n });
});

test("requests beyond 900 open ones in a context are refused and counted", async () => {
  const { server, caller, client, service } = await setUp(never);
  const other = server.createService(AddTwoInts, "other", never);
  const otherClient = caller.createClient(AddTwoInts, "other");
  for (let call = 0; call < 900; call++) void failure((call % 2 ? client : otherClient).call({}));
  await expect(client.call({})).rejects.toThrow("900 requests are already being handled");
  expect([service.droppedCount, other.droppedCount]).toEqual([1, 0]);
});

test("a handler that shuts its context down still answers", async () => {
  const parts = await setUp(() => {
    void parts.serving.shutdown();
    return { sum: 1 };
  });
  expect(await parts.client.call({})).toEqual({ sum: 1n });
});

test.each([1000, { timeout: 1000 }])("a time limit given as %j is refused, not ignored", async (limit) => {
  const { client, caller } = await setUp();
  for (const wait of [
    client.waitForService(limit),
    client.call({}, limit),
    caller.graph.waitForNode("/x", limit),
  ].map(failure))
    expect((await wait).message).toContain("{ timeoutMs }");
});

test("introspection publishes both sides of a call", async () => {
  const { clock, caller, client, service } = await setUp(add);
  const events = [];
  caller.createSubscription(AddTwoInts.Event, "add/_service_event", (event) => events.push(event));
  client.configureIntrospection("metadata");
  service.configureIntrospection("contents");
  await client.call({ a: 1, b: 2 });
  service.configureIntrospection("off");
  client.configureIntrospection("off");
  await client.call({});
  await clock.settle();
  expect(
    events.map(({ info, request, response }) => [info.event_type, ...request, ...response]).sort(),
  ).toEqual([[0], [1, { a: 1n, b: 2n }], [2, { sum: 3n }], [3]]);
  for (const { info } of events)
    expect([Buffer.from(info.client_gid).toString("hex"), info.sequence_number]).toEqual([client.gid, 1n]);
});

test("with Humble on, a call reaches a Humble server, and a server of both kinds only once", async () => {
  const requests = [];
  const recordAndAdd = (request) => {
    requests.push(request);
    return add(request);
  };
  const { graph, client, service } = await setUp(recordAndAdd, { humble: true });
  const humble = { ...AddTwoInts, hash: "TypeHashNotSupported" };
  const old = (await graph.init()).createNode("old");
  expect(await client.call({ a: 1 })).toEqual({ sum: 1n });
  expect(await old.createClient(humble, "add").call({ a: 2 })).toEqual({ sum: 2n });
  expect(requests).toHaveLength(2);
  service.destroy();
  old.createService(humble, "add", () => ({ sum: 99 }));
  await graph.clock.settle();
  expect(await client.call({})).toEqual({ sum: 99n });
});
