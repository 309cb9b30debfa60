import { QoS } from "@bogie/core";
import { Image } from "@bogie/msgs/sensor_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { WStrings } from "@bogie/msgs/test_msgs";
import { beforeAll, expect, test } from "vitest";
import { listen, numbered, startingWith } from "../interop/texts.ts";
import { waitFor } from "../support/index.ts";
import { ros2 } from "./stock.ts";
import { type Pair, startPair } from "./stock-peer.ts";

const type_name = Text.name;
const texts = (messages) => messages.map(({ data }) => data);
const TRANSIENT_LOCAL = 1;

/** Each of Bogie's profiles, and the same in rclpy's terms. */
const PROFILES = {
  default: [QoS.default, {}],
  systemDefault: [QoS.systemDefault, { preset: "system_default" }],
  sensorData: [QoS.sensorData, { preset: "sensor_data" }],
  services: [QoS.services, { preset: "services_default" }],
  parameters: [QoS.parameters, { preset: "parameters" }],
  parameterEvents: [QoS.parameterEvents, { preset: "parameter_events" }],
  rosout: [QoS.rosout, { durability: TRANSIENT_LOCAL, depth: 1000, lifespan: 10_000 }],
  clock: [QoS.clock, { preset: "sensor_data", depth: 1 }],
  latched: [QoS.latched, { preset: "action_status_default" }],
  keepAll: [{ history: "keep_all" }, { history: 2 }],
  timed: [
    { deadlineMs: 1500, lifespanMs: 60_000, liveliness: "manual_by_topic", livelinessLeaseMs: 250 },
    { deadline: 1500, lifespan: 60_000, liveliness: 3, liveliness_lease_duration: 250 },
  ],
};

let pair: Pair;
beforeAll(async () => {
  pair = await startPair();
});

/** Sends a message through the stock node, and returns what comes back. */
async function roundTrip(type, name, message, ours = {}, qos = {}) {
  const { node, stock } = pair;
  const [source, target] = [`/${name}_out`, `/${name}_back`];
  const publisher = node.createPublisher(type, source, ours);
  const subscription = node.createSubscription(type, target, ours);
  await stock.ask("relay", { type_name: type.name, source, target, qos });
  await Promise.all([
    publisher.waitForSubscriptions(),
    subscription.waitForPublishers(),
    stock.sees(target, 2),
  ]);
  publisher.publish(message);
  return { publisher, subscription, ...(await subscription.withInfo().next()).value };
}

test.each(Object.keys(PROFILES))("the QoS profile %s, there and back", async (name) => {
  const { publisher, subscription, message, info } = await roundTrip(
    Text,
    name,
    { data: name },
    ...PROFILES[name],
  );
  expect(message).toEqual({ data: name });
  const sender = pair.ros.graph.findEndpoint(info.publisherGid);
  expect(sender).toMatchObject({ node: { fullName: "/stock" }, qos: publisher.qos });
  expect(await pair.stock.sees(subscription.name, 2)).toMatchObject([
    { node: "stock", gid: info.publisherGid },
    { node: "bogie", gid: subscription.gid },
  ]);
});

test("ros2 topic info -v shows each profile as it shows rclpy's", async () => {
  const { router, node, stock } = pair;
  for (const [ours, qos] of Object.values(PROFILES)) {
    node.createPublisher(Text, "all", ours);
    await stock.ask("subscribe", { type_name, topic: "all", qos });
  }
  const output = await ros2(router, "topic", "info", "-v", "--no-daemon", "--spin-time=2", "/all");
  const shown = (name) =>
    output
      .split("Node name: ")
      .filter((entry) => entry.startsWith(name))
      .map((entry) =>
        [/Topic type hash: .*/.exec(entry)?.[0], /QoS profile:(\n {2}.*)+/.exec(entry)?.[0]].join(),
      )
      .sort();
  expect(shown("bogie")).toHaveLength(Object.keys(PROFILES).length);
  expect(shown("bogie")).toEqual(shown("stock"));
  expect(shown("bogie").join()).toContain("Deadline: 1500000000 nanoseconds");
});

test("an 8 MB image, there and back", async () => {
  const data = new Uint8Array(8_000_000).map((_, index) => index % 251);
  const { message } = await roundTrip(Image, "image", { encoding: "rgb8", data }, ...PROFILES.keepAll);
  expect([message.encoding, Buffer.compare(message.data, data)]).toEqual(["rgb8", 0]);
});

test("wide strings, there and back", async () => {
  const sent = WStrings.create({ wstring_value: "żółw 🐢", unbounded_sequence_of_wstrings: ["", "世界"] });
  await pair.stock.ask("subscribe", { type_name: WStrings.name, topic: "wide_out" });
  expect((await roundTrip(WStrings, "wide", sent)).message).toEqual(sent);
  expect(await pair.stock.received("wide_out", 1)).toEqual([sent]);
});

test("transient local: a late stock subscription gets Bogie's history", async () => {
  const { ros, node, stock } = pair;
  const publisher = node.createPublisher(Text, "kept", { ...QoS.latched, depth: 3 });
  for (const data of numbered("a", 1, 5)) publisher.publish({ data });
  await ros.flush();
  await stock.ask("subscribe", { type_name, topic: "kept", qos: { durability: TRANSIENT_LOCAL } });
  await stock.received("kept", 3);
  publisher.publish({ data: "a6" });
  expect(texts(await stock.received("kept", 4))).toEqual(numbered("a", 3, 6));
});

test("transient local: a late Bogie subscription gets stock history", async () => {
  const { node, stock } = pair;
  const topic = "stock_kept";
  await stock.ask("advertise", { type_name, topic, qos: { durability: TRANSIENT_LOCAL, depth: 3 } });
  await stock.ask("publish", { topic, messages: numbered("a", 1, 5).map((data) => ({ data })) });
  const { heardUpTo } = listen(node, topic, { ...QoS.latched, depth: 10 });
  await heardUpTo("a5");
  await stock.ask("publish", { topic, messages: [{ data: "a6" }] });
  expect(await heardUpTo("a6")).toEqual(numbered("a", 3, 6));
});

test("several Bogie publishers on one topic lose nothing", async () => {
  const { node, stock } = pair;
  await stock.ask("subscribe", { type_name, topic: "crowd", qos: PROFILES.keepAll[1] });
  const publishers = [..."abcd"].map((name) => [
    name,
    node.createPublisher(Text, "crowd", PROFILES.keepAll[0]),
  ]);
  await waitFor(() => publishers[0][1].getSubscriptionCount());
  for (const count of numbered("", 1, 250)) {
    for (const [name, publisher] of publishers) publisher.publish({ data: name + count });
  }
  const heard = texts(await stock.received("crowd", 1000));
  for (const name of "abcd") expect(startingWith(name, heard)).toEqual(numbered(name, 1, 250));
});
