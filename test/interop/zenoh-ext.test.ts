import { setTimeout as sleep } from "node:timers/promises";
import { type Context, type Node, QoS } from "@bogie/core";
import { String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, describe, expect, test } from "vitest";
import { startZenohPeer, type ZenohPeer } from "../peers/zenoh-peer.ts";
import {
  describeWith,
  joinGraph,
  startProxy,
  startRouter,
  type TestRouter,
  waitFor,
} from "../support/index.ts";
import { listen, numbered, startingWith } from "./texts.ts";

const VERSIONS = [
  { version: "1.6.2", environment: "zenoh-old" },
  { version: "1.10.2", environment: "zenoh" },
];
const latched = (depth) => ({ ...QoS.latched, depth });

describeWith(
  ["python", "oldZenoh"],
  "zenoh.ext, on which rmw_zenoh builds transient local durability",
  () => {
    const setups = VERSIONS.flatMap((version) => ["peer", "client"].map((mode) => ({ ...version, mode })));
    describe.each(setups)("$version as a $mode", ({ environment, mode }) => {
      let router: TestRouter;
      let ros: Context;
      let node: Node;
      let peer: ZenohPeer;
      beforeAll(async () => {
        router = await startRouter();
        [ros, peer] = await Promise.all([joinGraph(router), startZenohPeer(router, { mode }, environment)]);
        node = ros.createNode("bogie");
      });

      const advertise = (topic, depth, texts, owner = node) => {
        const publisher = owner.createPublisher(Text, topic, latched(depth));
        for (const data of texts) publisher.publish({ data });
        return publisher;
      };

      test("gets each Bogie publisher's history in order and once, then live messages", async () => {
        const publishers = ["a", "b", "c"].map((name) => advertise("out", 3, numbered(name, 1, 5)));
        await ros.flush();
        await peer.ask("subscribe", { topic: "out", latched: true });
        await peer.heardUpTo("out", "a5", "b5", "c5");
        for (const [index, publisher] of publishers.entries())
          publisher.publish({ data: `${"abc"[index]}6` });
        const heard = await peer.heardUpTo("out", "a6", "b6", "c6");
        for (const name of "abc") expect(startingWith(name, heard)).toEqual(numbered(name, 3, 6));
      });

      test("gets no more history than its own depth", async () => {
        advertise("shallow", 10, numbered("a", 1, 5));
        await ros.flush();
        await peer.ask("subscribe", { topic: "shallow", latched: true, depth: 2 });
        expect(await peer.heardUpTo("shallow", "a5")).toEqual(["a4", "a5"]);
      });

      test("gets the history of a Bogie publisher that joins late", async () => {
        await peer.ask("subscribe", { topic: "late_out", latched: true });
        const isNative = process.env.BOGIE_TRANSPORT === "native";
        const link = await startProxy(isNative ? router.port : router.webSocketPort);
        // As a Zenoh peer it would bypass the proxy, so make it a client.
        const asClient = {
          router: link.endpoint,
          env: { ...process.env, ZENOH_CONFIG_OVERRIDE: 'mode="client"' },
        };
        const late = await joinGraph(link, isNative ? asClient : {});
        link.blackHole();
        const publisher = advertise("late_out", 3, numbered("a", 1, 5), late.createNode("late"));
        link.cut();
        link.restore();
        await peer.heardUpTo("late_out", "a5");
        publisher.publish({ data: "a6" });
        expect(await peer.heardUpTo("late_out", "a6")).toEqual(numbered("a", 3, 6));
      });

      test("misses and repeats nothing when it joins in mid-stream", async () => {
        const publisher = advertise("stream_out", 1000, []);
        let sent = 0;
        const timer = node.createWallTimer(2, () => {
          if (sent >= 900) return;
          sent++;
          publisher.publish({ data: `a${sent}` });
        });
        await waitFor(() => sent > 10);
        await peer.ask("subscribe", { topic: "stream_out", latched: true, depth: 1000 });
        await peer.heardUpTo("stream_out", `a${Math.min(sent + 20, 900)}`);
        timer.cancel();
        expect(await peer.heardUpTo("stream_out", `a${sent}`)).toEqual(numbered("a", 1, sent));
      });

      test("gives Bogie the history of a reliable and a best-effort publisher, then live messages", async () => {
        const options = { topic: "in", latched: true, depth: 3 };
        const a = await peer.ask("advertise", { ...options, texts: numbered("a", 1, 5) });
        const b = await peer.ask("advertise", { ...options, texts: numbered("b", 1, 5), reliable: false });
        const { heardUpTo, subscription } = listen(node, "in", latched(10));
        await heardUpTo("a5", "b5");
        await peer.ask("publish", { publisher: a, texts: ["a6"] });
        await peer.ask("publish", { publisher: b, texts: ["b6"] });
        const heard = await heardUpTo("a6", "b6");
        for (const name of "ab") expect(startingWith(name, heard)).toEqual(numbered(name, 3, 6));
        expect([subscription.lostCount, subscription.invalidCount]).toEqual([0, 0]);
      });

      test("misses and repeats nothing when Bogie joins in mid-stream", async () => {
        const options = { topic: "stream_in", latched: true, depth: 1000, texts: numbered("a", 1, 10) };
        const publisher = await peer.ask("advertise", options);
        const streaming = peer.ask("publish", { publisher, texts: numbered("a", 11, 100), pause: 0.001 });
        const { heardUpTo } = listen(node, "stream_in", latched(1000));
        await streaming;
        expect(await heardUpTo("a100")).toEqual(numbered("a", 1, 100));
      });

      test("gives Bogie the history of a publisher that joins late", async () => {
        const { heardUpTo } = listen(node, "late_in", latched(10));
        const link = await startProxy(router.port);
        const late = await startZenohPeer(link, { mode: "client", name: "late" }, environment);
        link.blackHole();
        const options = { topic: "late_in", latched: true, depth: 3, texts: numbered("a", 1, 5) };
        const publisher = await late.ask("advertise", options);
        link.cut();
        link.restore();
        await heardUpTo("a5");
        await late.ask("publish", { publisher, texts: ["a6"] });
        expect(await heardUpTo("a6")).toEqual(numbered("a", 3, 6));
      });
    });

    test("idle peers stay connected, with Zenoh's 10 s lease or ROS's 60 s, all scaled to a tenth", async () => {
      const router = await startRouter({ config: { "transport/link/tx/lease": 6000 } });
      const ros = await joinGraph(router);
      const leases = [
        { lease_ms: 1000, keep_alive: 4 },
        { lease_ms: 6000, keep_alive: 2 },
      ];
      const peers = await Promise.all(
        VERSIONS.flatMap(({ environment }, index) =>
          leases.map((lease) =>
            startZenohPeer(router, { ...lease, name: `p${index}_${lease.lease_ms}` }, environment),
          ),
        ),
      );
      for (const peer of peers) await peer.ask("subscribe", { topic: "idle" });
      const publisher = ros.createNode("bogie").createPublisher(Text, "idle");
      await publisher.waitForSubscriptions({ count: peers.length });
      const lost = new Set();
      ros.graph.onChange(({ change, node }) => {
        if (change === "removed") lost.add(node.name);
      });

      await sleep(8000);
      publisher.publish({ data: "still there" });
      for (const peer of peers) await peer.heardUpTo("idle", "still there");
      expect([...lost]).toEqual([]);

      // Show that the leases do apply: a frozen peer is dropped.
      peers[0].process.signal("SIGSTOP");
      await waitFor(() => lost.has("p0_1000")).finally(() => peers[0].process.signal("SIGCONT"));
    });
  },
);
