import { once } from "node:events";
import { createServer } from "node:http";
import { connectZenohTs, TransportError } from "@bogie/transport";
import { expect, test } from "vitest";
import { cleanUpLater, startProxy, startRouter, waitFor } from "../support/index.ts";

async function connect(url, options) {
  const transport = await connectZenohTs(url, options);
  cleanUpLater(() => transport.close());
  return transport;
}

test("notices a link that drops everything, and reconnects when it is restored", async () => {
  const proxy = await startProxy((await startRouter()).webSocketPort);
  const transport = await connect(proxy.url, { silenceMs: 1000 });
  await waitFor(() => transport.state.connected);
  const states = [];
  transport.onStateChange((state) => states.push(state));
  proxy.blackHole();
  expect(await transport.flush()).toBe(false);
  proxy.restore();
  await waitFor(() => transport.state.connected);
  expect(states).toEqual([{ connected: false, reason: "no answer for 1 s" }, { connected: true }]);
});

test("a router that reads a backlog slowly is not lost, and closing waits for it", async () => {
  const router = await startRouter();
  const proxy = await startProxy(router.webSocketPort);
  const sender = await connect(proxy.url, { silenceMs: 1000 });
  const receiver = await connect(router.url);
  await waitFor(() => sender.state.connected && receiver.state.connected);
  let received = 0;
  receiver.subscribe("x", () => received++);
  await receiver.flush();
  const outlet = sender.declareOutlet("x", { congestion: "block" });
  proxy.throttle(1 << 20);
  outlet.put({ payload: new Uint8Array(2 << 20) });
  expect(await sender.flush()).toBe(true);
  for (let count = 0; count < 3; count++) outlet.put({ payload: new Uint8Array(1 << 20) });
  await sender.close();
  await waitFor(() => received === 4);
});

test("does not blame the router for a pause of its own process", async () => {
  const transport = await connect((await startRouter()).url, { silenceMs: 1000 });
  await waitFor(() => transport.state.connected);
  const states = [];
  transport.onStateChange((state) => states.push(state));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  expect(await transport.flush()).toBe(true);
  expect(states).toEqual([]);
});

test("drops data, rather than queueing without end, while the router does not read", async () => {
  const router = await startRouter();
  const transport = await connect(router.url);
  await waitFor(() => transport.state.connected);
  const outlet = transport.declareOutlet("x");
  router.signal("SIGSTOP");
  const payload = new Uint8Array(1 << 20);
  const accepted = Array.from({ length: 100 }, () => outlet.put({ payload })).filter(Boolean).length;
  router.signal("SIGCONT");
  expect(accepted).toBeGreaterThanOrEqual(16);
  expect(accepted).toBeLessThan(50);
  await transport.flush();
  expect(outlet.put({ payload })).toBe(true);
});

test("says why, when the address is some other server or no WebSocket address", async () => {
  const server = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanUpLater(() => server.close());
  const transport = await connect(`ws://127.0.0.1:${server.address().port}`);
  expect(await waitFor(() => transport.state.reason.includes("404"))).toBe(true);
  for (const address of ["tcp/127.0.0.1:7447", "127.0.0.1:10080", "ws://"]) {
    await expect(connectZenohTs(address)).rejects.toThrow(TransportError);
  }
});
