import { once } from "node:events";
import { connect, createServer } from "node:net";
import { accepts } from "@bogie/process";
import { expect, test } from "vitest";
import { cleanUpLater, freePort, startProxy, startRouter, waitFor } from "./index.ts";

test("the test router comes back on the same ports", async () => {
  const router = await startRouter();
  const answers = () =>
    Promise.all([router.port, router.webSocketPort].map((port) => accepts("127.0.0.1", port)));
  expect(router.log).toEqual([]);
  await router.kill();
  expect(await answers()).toEqual([false, false]);
  await router.restart();
  expect(await answers()).toEqual([true, true]);
});

async function echoThroughProxy() {
  const port = await freePort();
  const server = createServer((socket) => socket.on("error", () => {}).pipe(socket)).listen(
    port,
    "127.0.0.1",
  );
  cleanUpLater(() => server.close());
  const proxy = await startProxy(port);
  const client = connect(proxy.port, "127.0.0.1").on("error", () => {});
  const pieces: string[] = [];
  client.on("data", (bytes) => pieces.push(String(bytes)));
  await once(client, "connect");
  return { proxy, client, pieces };
}

test("the proxy delivers everything, in order, after a stall and under a throttle", async () => {
  const { proxy, client, pieces } = await echoThroughProxy();
  proxy.stall();
  client.write("held ");
  await expect(waitFor(() => pieces.length, { timeoutMs: 100 })).rejects.toThrow("in vain");
  proxy.restore();
  proxy.throttle(100);
  client.write("and slow");
  await waitFor(() => pieces.join("") === "held and slow");
  expect(pieces.length).toBeGreaterThan(1);
});

test("the proxy resets a connection that lost bytes in a black hole", async () => {
  const { proxy, client, pieces } = await echoThroughProxy();
  proxy.blackHole();
  client.write("lost");
  await expect(waitFor(() => pieces.length || client.closed, { timeoutMs: 300 })).rejects.toThrow("in vain");
  proxy.restore();
  await waitFor(() => client.closed);
  expect(pieces).toEqual([]);
});
