import type { Node } from "@bogie/core";
import { QoS } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { startZenohPeer, type ZenohPeer } from "../peers/zenoh-peer.ts";
import { describeWith, joinGraph, startRouter, type TestRouter, waitFor } from "../support/index.ts";
import { listen, numbered, startingWith } from "./texts.ts";

const HUMBLE = { env: { BOGIE_HUMBLE: "1" } };

describeWith("python", "BOGIE_HUMBLE=1, with a peer on Humble's keys and one on Jazzy's", () => {
  let router: TestRouter;
  let node: Node;
  let humble: ZenohPeer;
  let jazzy: ZenohPeer;
  beforeAll(async () => {
    router = await startRouter();
    node = (await joinGraph(router, HUMBLE)).createNode("bogie");
    [humble, jazzy] = await Promise.all([
      startZenohPeer(router, { name: "humble", humble: true }),
      startZenohPeer(router, { name: "jazzy" }),
    ]);
  });

  test("both peers receive a publisher's history and live messages once, and so does a second Bogie", async () => {
    const publisher = node.createPublisher(Text, "out", { ...QoS.latched, depth: 5 });
    publisher.publish({ data: "a1" });
    const twin = listen((await joinGraph(router, HUMBLE)).createNode("twin"), "out");
    for (const peer of [humble, jazzy]) await peer.ask("subscribe", { topic: "out", latched: true });
    await publisher.waitForSubscriptions({ count: 3 });
    for (const data of numbered("a", 2, 4)) publisher.publish({ data });
    expect(await humble.heardUpTo("out", "a4")).toEqual(numbered("a", 1, 4));
    expect(await jazzy.heardUpTo("out", "a4")).toEqual(numbered("a", 1, 4));
    expect(await twin.heardUpTo("a4")).toEqual(numbered("a", 2, 4));
  });

  test("a subscription receives each peer's messages once", async () => {
    const h = await humble.ask("advertise", { topic: "in", latched: true, texts: ["h1"] });
    const j = await jazzy.ask("advertise", { topic: "in", latched: true, texts: ["j1"] });
    const { heardUpTo, subscription } = listen(node, "in", { ...QoS.latched, depth: 10 });
    await heardUpTo("h1", "j1");
    await humble.ask("publish", { publisher: h, texts: ["h2"] });
    await jazzy.ask("publish", { publisher: j, texts: ["j2"] });
    const heard = await heardUpTo("h2", "j2");
    for (const name of "hj") expect(startingWith(name, heard)).toEqual(numbered(name, 1, 2));
    await subscription.waitForPublishers({ count: 2 });
  });

  test("a service answers each peer once", async () => {
    node.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
    for (const peer of [humble, jazzy]) {
      await waitFor(async () =>
        (await peer.ask<string[]>("tokens")).some((token) => token.includes("/%add/")),
      );
      expect(await peer.ask("call", { service: "add", a: 40, b: 2 })).toEqual([42]);
    }
  });

  test("a client's call reaches either peer once", async () => {
    for (const [service, peer] of Object.entries({ old_add: humble, new_add: jazzy })) {
      await peer.ask("serve", { service });
      const client = node.createClient(AddTwoInts, service);
      await client.waitForService();
      expect(await client.call({ a: 1, b: 2 })).toEqual({ sum: 3n });
      expect(await peer.ask("received", { topic: service })).toEqual([[1, 2]]);
    }
  });

  test("without the setting, one warning names the Humble peer and the remedy", async () => {
    const ros = await joinGraph(router);
    const { subscription } = listen(ros.createNode("plain"), "silent");
    await humble.ask("advertise", { topic: "silent" });
    await waitFor(() => ros.logs.length > 0);
    expect(ros.logs.map(({ message }) => message)).toEqual([
      expect.stringMatching(/\/silent.*"\/humble".*TypeHashNotSupported.*RIHS01_.*BOGIE_HUMBLE=1/),
    ]);
    expect(subscription.getPublisherCount()).toBe(0);
  });
});
