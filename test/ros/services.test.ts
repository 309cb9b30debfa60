import { ServerLostError } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { beforeAll, expect, test } from "vitest";
import { waitFor } from "../support/index.ts";
import { ros2, startRos2 } from "./stock.ts";
import { type Pair, startPair, startStockPeer } from "./stock-peer.ts";

const REQUESTS = Array.from({ length: 50 }, (_, a) => ({ a, b: 1000 }));

let pair: Pair;
beforeAll(async () => {
  pair = await startPair();
});

async function stockService(service, stock = pair.stock) {
  await stock.ask("serve", { service });
  const client = pair.node.createClient(AddTwoInts, service);
  await client.waitForService();
  return client;
}

test("a stock client has 50 calls open at once, which Bogie answers in reverse order", async () => {
  const waiting: (() => void)[] = [];
  pair.node.createService(
    AddTwoInts,
    "bogie_add",
    ({ a, b }) =>
      new Promise((resolve) => {
        if (waiting.unshift(() => resolve({ sum: a + b })) === REQUESTS.length)
          for (const answer of waiting) answer();
      }),
  );
  expect(await pair.stock.call(AddTwoInts, "bogie_add", ...REQUESTS)).toEqual(
    REQUESTS.map(({ a, b }) => ({ sum: a + b })),
  );
});

test("Bogie has 50 calls open at once at a stock server", async () => {
  const client = await stockService("stock_add");
  expect(await Promise.all(REQUESTS.map((request) => client.call(request)))).toEqual(
    REQUESTS.map(({ a, b }) => ({ sum: BigInt(a + b) })),
  );
});

test("a stock server that is killed in mid-call is reported as lost", async () => {
  const doomed = await startStockPeer(pair.router, ["doomed"]);
  const client = await stockService("doomed_add", doomed);
  const call = client.call({ a: -1 }).catch((error) => error);
  await doomed.process.waitForLine("holding a request");
  doomed.process.signal("SIGKILL");
  expect(await call).toBeInstanceOf(ServerLostError);
  await waitFor(() => !client.serviceIsReady());
});

test("a stock client notices when a Bogie server goes away", async () => {
  const service = pair.node.createService(AddTwoInts, "brief", () => ({ sum: 1 }));
  expect(await pair.stock.call(AddTwoInts, "brief", {})).toEqual([{ sum: 1 }]);
  service.destroy();
  await waitFor(
    async () => !(await pair.stock.ask("ready", { type_name: AddTwoInts.name, service: "brief" })),
  );
});

test("ros2 service call reaches Bogie, and ros2 service echo shows its events", async () => {
  const { router, node } = pair;
  node.createService(AddTwoInts, "watched", ({ a, b }) => ({ sum: a + b }), { introspection: "contents" });
  const echo = startRos2(router, "service", "echo", "/watched", AddTwoInts.name);
  await pair.ros.graph.waitFor(
    (graph) => graph.getEndpoints({ name: "/watched/_service_event", kind: "subscription" })[0],
  );
  expect(await ros2(router, "service", "call", "/watched", AddTwoInts.name, "{a: 40, b: 2}")).toContain(
    "sum=42",
  );
  await echo.waitForLine("sum: 42");
  expect(echo.stdout).toMatch(/REQUEST_RECEIVED.*a: 40.*RESPONSE_SENT.*sum: 42/s);
});

test("a stock server's events name Bogie's client", async () => {
  const events = pair.node
    .createSubscription(AddTwoInts.Event, "told/_service_event")
    [Symbol.asyncIterator]();
  const client = await stockService("told");
  await pair.stock.sees("/told/_service_event", 2);
  await client.call({ a: 1, b: 2 });
  const info = { client_gid: new Uint8Array(Buffer.from(client.gid, "hex")), sequence_number: 1n };
  expect((await events.next()).value).toMatchObject({ info, request: [{ a: 1n, b: 2n }] });
  expect((await events.next()).value).toMatchObject({ info, response: [{ sum: 3n }] });
});
