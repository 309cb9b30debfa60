import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { CompressedImage } from "@bogie/msgs/sensor_msgs";
import { Bool, String as Text } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { startRadio } from "../link/radio.ts";
import { describeWith, freePort, joinGraph, waitFor } from "../support/index.ts";
import { makeTeam, startLinkedRouter } from "../support/linked.ts";
import { ros2 } from "./stock.ts";
import { startStockPeer } from "./stock-peer.ts";

const type_name = Text.name;
const LATCHED = { durability: 1 };

async function startTeam(role) {
  const team = await makeTeam();
  const address = `127.0.0.1:${await freePort()}`;
  const rover = await startLinkedRouter(["--keys", await team.add("rover"), "--listen", address]);
  const far = await startLinkedRouter(["--keys", await team.add(role), "--connect", address]);
  const [onRover, onFar] = await Promise.all([
    startStockPeer(rover, ["on_rover"]),
    startStockPeer(far, [role]),
  ]);
  return { rover, far, onRover, onFar };
}

test("stock nodes, which have no keys, reach each other's topics, history, services and parameters", async () => {
  const { far, onRover, onFar } = await startTeam("operator");
  const large = "x".repeat(1_000_000);
  for (const [name, from, to] of [
    ["down", onRover, onFar],
    ["up", onFar, onRover],
  ]) {
    await from.ask("advertise", { type_name, topic: name, qos: LATCHED });
    await from.ask("publish", { topic: name, messages: [{ data: "history" }] });
    await to.ask("subscribe", { type_name, topic: name, qos: LATCHED });
    await to.received(name, 1);
    await from.ask("publish", { topic: name, messages: [{ data: large }] });
    expect((await to.received(name, 2)).map(({ data }) => data.length)).toEqual([7, large.length]);
    await from.ask("serve", { service: `add_${name}` });
    expect(await to.call(AddTwoInts, `add_${name}`, { a: 3, b: 4 })).toEqual([{ sum: 7 }]);
  }
  expect(await ros2(far, "param", "set", "--no-daemon", "/on_rover", "use_sim_time", "false")).toContain(
    "successful",
  );
});

test("a stock node behind a viewer's router reads topics and history, and what it publishes never arrives", async () => {
  const { rover, onRover, onFar } = await startTeam("viewer");
  await onRover.ask("subscribe", { type_name, topic: "orders", qos: LATCHED });
  await onFar.ask("advertise", { type_name, topic: "orders", qos: LATCHED });
  await onFar.sees("orders", 2);
  await onFar.ask("publish", { topic: "orders", messages: [{ data: "forged" }] });

  await onRover.ask("advertise", { type_name, topic: "news", qos: LATCHED });
  await onRover.ask("publish", { topic: "news", messages: [{ data: "history" }] });
  await onFar.ask("subscribe", { type_name, topic: "news", qos: LATCHED });
  await onFar.received("news", 1);
  await onRover.sees("news", 2);
  await onRover.ask("publish", { topic: "news", messages: [{ data: "live" }] });
  expect(await onFar.received("news", 2)).toEqual([{ data: "history" }, { data: "live" }]);

  const node = (await joinGraph(rover)).createNode("crew");
  node.createPublisher(Text, "orders", { durability: "transient_local" }).publish({ data: "genuine" });
  expect(await onRover.received("orders", 1)).toEqual([{ data: "genuine" }]);
});

describeWith("namespaces", "on a slow radio", () => {
  test("a stock node's stop and command overtake its telemetry, and its telemetry overtakes its images", async () => {
    const radio = await startRadio(100, { lossPercent: 0, megabits: 1 });
    const team = await makeTeam();
    const [rover, base] = await Promise.all([
      startLinkedRouter(["--keys", await team.add("rover"), "--listen", "0.0.0.0:7448"], radio.rover),
      startLinkedRouter(
        ["--keys", await team.add("operator"), "--connect", `${radio.rover.address}:7448`],
        radio.base,
      ),
    ]);
    const stock = await startStockPeer({ endpoint: `tcp/127.0.0.1:${await rover.reach(rover.port)}` });
    // Only the WebSocket leads into the namespace, whichever transport is under test.
    const node = (await joinGraph(base, { env: {} })).createNode("base");
    const filler = "x".repeat(50_000);
    const flows = [
      ["rover1/camera", CompressedImage, Array(8).fill({ format: filler })],
      ["rover1/telemetry", Text, Array(8).fill({ data: filler })],
      ["rover1/cmd_vel", Twist, [{}]],
      ["rover1/emergency_stop", Bool, [{ data: true }]],
    ];
    const heard: string[] = [];
    for (const [topic, type] of flows) {
      node.createSubscription(type, topic, () => heard.push(topic));
      await stock.ask("advertise", { type_name: type.name, topic });
      await stock.sees(topic, 2);
    }
    for (const [topic, , messages] of flows) {
      for (const message of messages) await stock.ask("publish", { topic, messages: [message] });
    }
    await waitFor(() => heard.length === 18, { timeoutMs: 60_000, what: () => `18 messages, not ${heard}` });
    const [images, telemetry, command, stop] = flows.map(([topic]) => heard.lastIndexOf(topic));
    expect(Math.max(command, stop)).toBeLessThan(telemetry);
    expect(telemetry).toBeLessThan(images);
  });
});
