import { QoS, RouterLostError, ServerLostError } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Int32 } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { joinGraph, startProxy, startRouter, waitFor } from "../support/index.ts";

/** The limit that the manual promises. It is generous: reconnection is tried twice a second. */
const BACK_WITHIN = { timeoutMs: 5000 };

test("nodes that start before any router survive ten router restarts, without duplicates", async () => {
  const router = await startRouter();
  await router.kill();
  const a = await joinGraph(router);
  const b = await joinGraph(router);
  expect(a.logs[0].message).toMatch(/no router at ws:.*ECONNREFUSED.*bogie router/);
  const server = a.createNode("server");
  const user = b.createNode("user");
  const publisher = server.createPublisher(Int32, "n");
  server.createPublisher(Int32, "latched", QoS.latched).publish({ data: 7 });
  server.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  const heard = [];
  const latched = [];
  user.createSubscription(Int32, "n", ({ data }) => heard.push(data));
  user.createSubscription(Int32, "latched", ({ data }) => latched.push(data), QoS.latched);
  const client = user.createClient(AddTwoInts, "add");

  for (let round = 1; round <= 10; round++) {
    publisher.publish({ data: -round });
    await router.restart();
    await Promise.all([client.waitForService(BACK_WITHIN), publisher.waitForSubscriptions(BACK_WITHIN)]);
    publisher.publish({ data: round });
    expect(await client.call({ a: round, b: 1 })).toEqual({ sum: BigInt(round + 1) });
    await waitFor(() => heard.length === round && latched.length > 0);
    expect(b.graph.getNodeNames()).toEqual(["/server", "/user"]);
    expect(b.graph.getEndpoints({ name: "/n" })).toHaveLength(2);
    await router.kill();
    await waitFor(() => !a.connection.connected && !b.connection.connected);
  }
  expect([heard, latched]).toEqual([[1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [7]]);
});

test("a dropped link is reported, fails the open call with its own error, and the subscription resumes", async () => {
  const router = await startRouter();
  const serverLink = await startProxy(router.webSocketPort);
  const userLink = await startProxy(router.webSocketPort);
  const server = (await joinGraph(serverLink)).createNode("server");
  const ros = await joinGraph(userLink);
  const user = ros.createNode("user");
  const states = [];
  ros.onConnectionChange(({ connected }) => states.push(connected));
  const linksToCut = [userLink, serverLink];
  server.createService(AddTwoInts, "add", () => new Promise(() => linksToCut.shift().cut()));
  const publisher = server.createPublisher(Int32, "n");
  server.createTimer(20, () => publisher.publish({}));
  const subscription = user.createSubscription(Int32, "n");
  const client = user.createClient(AddTwoInts, "add");

  await client.waitForService();
  await expect(client.call({})).rejects.toThrow(RouterLostError);
  await client.waitForService();
  const backAt = ros.systemClock.now().nanoseconds;
  for await (const { info } of subscription.withInfo()) if (info.sourceTimestamp > backAt) break;
  expect(states).toEqual([false, true]);
  await expect(client.call({})).rejects.toThrow(ServerLostError);
});
