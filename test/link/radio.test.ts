// A rover and its base station in two network namespaces, with a 100 ms round trip. Each test leaves them linked.
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { QoS } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray, UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { startCanary } from "../faults/canary.ts";
import { now } from "../faults/clock.ts";
import { describeWith, joinGraph, waitFor } from "../support/index.ts";
import { BAD_RADIO, startLinkRig, streamImages } from "./rig.ts";

const GOOD_RADIO = { lossPercent: 0, megabits: 8 };
/** Control's timeout, and the 100 ms that a stop may take beyond it. */
const STOP_MS = 400;
const LEASE_MS = 3000;
const LONG_CUT_MS = 2 * LEASE_MS;

describeWith("namespaces", "across a radio", () => {
  let rig: Awaited<ReturnType<typeof startLinkRig>>;
  let canary: ReturnType<typeof startCanary>;
  let inputAt = 0;
  const commands: { at: number; moving: boolean }[] = [];

  beforeAll(async () => {
    rig = await startLinkRig(GOOD_RADIO);
    canary = startCanary();
    rig.roverNode.createSubscription(GamePadInput, "gamepad_input_drive", () => {
      inputAt = now();
    });
    rig.roverNode.createSubscription(
      Float32MultiArray,
      "drive_speed_input",
      ({ data }) => commands.push({ at: now(), moving: data.some(Boolean) }),
      1000,
    );
    rig.roverNode.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  }, 120_000);

  beforeEach(() => rig.radio.set(GOOD_RADIO));

  const isLinked = () => rig.atBase.graph.getNodeNames().includes("/on_rover");
  const isStill = async () => (await rig.wheels()).every((rpm) => rpm === 0);
  const driveOff = () =>
    waitFor(
      async () => {
        rig.held = rig.truth.status.armed ? { x_button: 1 } : {};
        return (await rig.wheels()).every((rpm) => rpm > 0) && rig.truth.status.armed;
      },
      { timeoutMs: 30_000, what: () => `the rover to drive, not ${rig.truth.status.reason}` },
    );

  /** Checks that topics in both directions, the graph and a service work again. test/bench/recovery.ts times that. */
  async function expectEverythingBack() {
    const since = now();
    await waitFor(() => inputAt > since && rig.operator.status.control.ageMs < now() - since && isLinked());
    const client = rig.baseNode.createClient(AddTwoInts, "add");
    await client.waitForService();
    expect(await client.call({ a: 1, b: 2 })).toEqual({ sum: 3n });
    client.destroy();
    const names = rig.atBase.graph.getNodeNames();
    expect(names).toEqual([...new Set(names)]);
  }

  /** Returns a check that the firmware has not stopped since this call, as it would if control's commands were late. */
  function watchDriveLoop() {
    const from = now();
    const { stops } = rig.truth.status.firmware;
    return async () => {
      const until = now();
      await waitFor(() => rig.truth.status.firmware.ageMs < now() - until);
      // Commands may be 200 ms apart and time out after 500 ms, so only a machine stall of 300 ms or more excuses a stop.
      if (canary.stalledMs(from, until) < 300) expect(rig.truth.status.firmware.stops).toBe(stops);
    };
  }

  test("nothing crosses until the far side subscribes, and an idle link outlasts its lease", async () => {
    const publisher = rig.roverNode.createPublisher(UInt8MultiArray, "bulk");
    const data = randomBytes(10_000);
    const timer = rig.roverNode.createWallTimer(50, () => publisher.publish({ data }));
    const before = rig.radio.bytesFromRover();
    await sleep(LONG_CUT_MS);
    // Over a megabyte was published, but only statuses and keep-alives should have crossed.
    expect(rig.radio.bytesFromRover() - before).toBeLessThan(100_000);
    expect(rig.baseRouter.process.output).not.toContain("Lost the link");
    await new Promise((heard) => rig.baseNode.createSubscription(UInt8MultiArray, "bulk", heard));
    for (const part of [timer, publisher]) part.destroy();
  });

  test.each([
    ["a short cut", 1500],
    ["a cut that outlasts the lease", LONG_CUT_MS],
  ])("%s stops the rover on time, and a held throttle does not restart it", async (_, cutMs) => {
    await driveOff();
    rig.radio.cut();
    const cutAt = now();
    const stop = await waitFor(() => commands.find(({ at, moving }) => at > cutAt && !moving));
    expect(stop.at - cutAt - canary.stalledMs(cutAt, stop.at)).toBeLessThan(STOP_MS);
    await waitFor(isStill);
    await sleep(cutMs - (now() - cutAt));
    rig.radio.restore();
    await expectEverythingBack();
    await sleep(1000);
    expect(commands.filter(({ at, moving }) => at > stop.at && moving)).toEqual([]);
    expect([await isStill(), rig.truth.status.armed]).toEqual([true, false]);
    await driveOff();
  });

  test("a dead link under blocking traffic delays nothing on the rover, and recovers by itself", async () => {
    await driveOff();
    const keepAll = { history: "keep_all" };
    const sensor = (await joinGraph(rig.roverRouter)).createNode("sensor");
    const streams = ["left", "right"].map((topic) => {
      const stream = {
        sent: 0,
        near: [],
        far: 0,
        publisher: sensor.createPublisher(UInt8MultiArray, topic, keepAll),
      };
      rig.roverNode.createSubscription(UInt8MultiArray, topic, () => stream.near.push(now()), keepAll);
      rig.baseNode.createSubscription(UInt8MultiArray, topic, () => stream.far++, keepAll);
      return stream;
    });
    await Promise.all(streams.map(({ publisher }) => publisher.waitForSubscriptions({ count: 2 })));
    const publish = (bytes) => {
      for (const stream of streams)
        stream.sent += Number(stream.publisher.publish({ data: new Uint8Array(bytes) }));
    };
    const timer = sensor.createWallTimer(20, () => publish(4096));
    await waitFor(() => streams.every(({ far }) => far > 0));
    rig.radio.cut();
    const cutAt = now();
    const expectSteadyLoop = watchDriveLoop();
    // Enough to fill every buffer before the lease ends the link.
    for (let burst = 0; burst < 20; burst++) publish(50_000);
    await sleep(LONG_CUT_MS);
    await expectSteadyLoop();
    for (const { near } of streams) {
      // If the dead link had blocked them, no local message would have arrived until the lease expired.
      expect(near.filter((at) => at > cutAt + LEASE_MS / 2 && at < cutAt + LEASE_MS)).not.toEqual([]);
    }
    const heard = streams.map(({ far }) => far);
    rig.radio.restore();
    await waitFor(() => streams.every(({ far }, index) => far > heard[index]));
    timer.destroy();
    await waitFor(() => streams.every(({ near, sent }) => near.length === sent));
    await expectEverythingBack();
  });

  test("history that waits for a dead link delays no other process on the rover, and the link comes back", async () => {
    const mappers = [];
    for (const topic of ["map1", "map2", "map3"]) {
      mappers.push(await joinGraph(rig.roverRouter));
      const publisher = mappers.at(-1).createNode(topic).createPublisher(UInt8MultiArray, topic, QoS.latched);
      publisher.publish({ data: new Uint8Array(3_000_000) });
    }
    await driveOff();
    const reader = (await joinGraph(rig.baseRouter)).createNode("reader");
    const expectSteadyLoop = watchDriveLoop();
    const before = rig.radio.bytesFromRover();
    for (const topic of ["map1", "map2", "map3"])
      reader.createSubscription(UInt8MultiArray, topic, () => {}, QoS.latched);
    await waitFor(() => rig.radio.bytesFromRover() - before > 500_000);
    rig.radio.cut();
    await sleep(LONG_CUT_MS);
    await expectSteadyLoop();
    reader.destroy();
    rig.radio.restore();
    // The history replies time out one by one, and a late one can leave the new link half open for a while.
    await Promise.all(mappers.map((ros) => ros.flush()));
    const client = rig.baseNode.createClient(AddTwoInts, "add");
    await waitFor(() => client.call({ a: 1, b: 2 }, { timeoutMs: 1000 }).catch(() => false), {
      timeoutMs: 30_000,
    });
    client.destroy();
    await expectEverythingBack();
  });

  test("a late joiner gets 5 MB of history in order and then live data, while the drive loop stays on time", async () => {
    const qos = { ...QoS.latched, depth: 25 };
    const mapper = (await joinGraph(rig.roverRouter)).createNode("mapper");
    const publisher = mapper.createPublisher(UInt8MultiArray, "map", qos);
    const publish = (index) => publisher.publish({ data: randomBytes(1_000_000).fill(index, 0, 1) });
    for (const index of [1, 2, 3, 4, 5]) publish(index);
    await driveOff();
    const expectSteadyLoop = watchDriveLoop();
    const earlierOutput = rig.baseRouter.process.output;
    const heard = [];
    rig.baseNode.createSubscription(UInt8MultiArray, "map", ({ data }) => heard.push(data[0]), qos);
    await publisher.waitForSubscriptions();
    await sleep(1000);
    publish(6);
    await waitFor(() => heard.length >= 6, { timeoutMs: 60_000, what: () => `six samples, not ${heard}` });
    expect(heard).toEqual([1, 2, 3, 4, 5, 6]);
    await expectSteadyLoop();
    expect(rig.baseRouter.process.output.slice(earlierOutput.length)).not.toContain("Lost the link");
  });

  test("on a bad radio full of images the rover drives, its status arrives, and a stop gets through", async () => {
    rig.radio.set(BAD_RADIO);
    const link = rig.baseRouter.bogie(["link", "--json", "--seconds", "6"]);
    await link.exitCode();
    const [peer] = JSON.parse(link.stdout).peers;
    expect(peer.roundTripMs).toBeGreaterThanOrEqual(100);
    expect(peer.name).toBe("rover");

    const images = streamImages(rig, "best_effort");
    // Wait until seconds of images are queued for the radio, so that everything below has to overtake them.
    await waitFor(() => images.agesMs.at(-1) > 4000, { timeoutMs: 30_000 });
    await driveOff();
    const askedAt = now();
    expect(await rig.operator.emergencyStop()).toBe("latched");
    expect(now() - askedAt).toBeLessThan(images.agesMs.at(-1));
    await waitFor(isStill);
    images.stop();
  });

  // This test must come last, because the routers that it starts are stopped when it ends.
  test("everything works again after either router is replaced, without restarting any node", async () => {
    await rig.operator.resetEmergencyStop({ timeoutMs: 15_000 });
    for (const router of [rig.roverRouter, rig.baseRouter]) {
      await driveOff();
      await router.kill();
      const status = router.bogie(["status", "--once"]);
      expect([await status.exitCode(), status.output]).toEqual([1, expect.stringContaining("no router")]);
      await waitFor(isStill);
      await router.start();
      await expectEverythingBack();
      expect(await isStill()).toBe(true);
    }
    await driveOff();
  });
});
