// Recording, playing and the black box, on an in-memory graph in real time.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageFromDescription } from "@bogie/cdr";
import { init, type Node, type NodeOptions, QoS } from "@bogie/core";
import { defineChannel, schema } from "@bogie/core/channels";
import { MemoryRouter } from "@bogie/core/testing";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { Int32, String as Text } from "@bogie/msgs/std_msgs";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { BlackBox } from "./black-box.ts";
import { parseDefinitions } from "./definitions.ts";
import { createBag, decodeMessage, openBag, playBag, recordBag } from "./index.ts";
import { RecentMessages } from "./recent.ts";

const START = 1_700_000_000_000_000_000n;
const Note = defineChannel("test/Note", schema.object({ n: schema.integer }));
const Custom = messageFromDescription(
  parseDefinitions("my_msgs/msg/Custom", "std_msgs/Header header\nint64 big"),
);
const until = (condition) => vi.waitUntil(condition, { timeout: 15_000, interval: 5 });

let pathTo: (...names: string[]) => string;
let createNode: (name: string, options?: NodeOptions) => Promise<Node>;
beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), "bogie-test-"));
  const router = new MemoryRouter();
  const contexts = [];
  pathTo = (...names) => join(folder, ...names);
  createNode = async (name, options) => {
    const ros = await init({ args: [], env: {}, transport: router.connect(), logSink: () => {} });
    contexts.push(ros);
    void ros.graph.channels;
    await ros.flush();
    return ros.createNode(name, options);
  };
  return async () => {
    await Promise.all(contexts.map((ros) => ros.shutdown()));
    rmSync(folder, { recursive: true });
  };
});

async function contentsOf(path) {
  const contents = {};
  for await (const message of (await openBag(path)).messages())
    contents[message.topic.name] = [...(contents[message.topic.name] ?? []), decodeMessage(message)];
  return contents;
}

/** Writes and opens a bag. Each row is a topic's name, its type, its messages by millisecond, and its QoS. */
async function bagOf(...rows) {
  const writer = await createBag(pathTo("bag"));
  for (const [name, type, messages, qos] of rows) {
    const topic = writer.addTopic(name, type, qos);
    for (const [ms, message] of Object.entries(messages))
      topic.write(message, START + BigInt(ms) * 1_000_000n);
  }
  await writer.close();
  return openBag(pathTo("bag"));
}

function listen(node, type, name, qos = 1000) {
  const heard = [];
  node.createSubscription(type, name, (message) => heard.push(message), qos);
  return heard;
}

describe("recording", () => {
  test("takes latched history, channels, late topics and types that it must ask for, but not hidden or excluded ones", async () => {
    const robot = await createNode("robot");
    robot.createPublisher(Text, "map", QoS.latched).publish({ data: "earlier" });
    const writer = await createBag(pathTo("bag"));
    const recorder = recordBag(await createNode("recorder"), writer, {
      excludeRegex: /rosout|parameter|secret/,
    });
    const others = [robot.createPublisher(Int32, "_hidden"), robot.createPublisher(Int32, "secret")];
    const notes = robot.createChannelPublisher(Note, "notes");
    const custom = robot.createPublisher(Custom, "custom");
    await Promise.all([notes.waitForSubscriptions(), custom.waitForSubscriptions()]);
    notes.publish({ n: 1 });
    custom.publish({ big: 2n ** 62n });
    for (const publisher of others) publisher.publish({});
    await until(() => recorder.messageCount === 3);
    custom.publish({ big: 1n });
    await recorder.stop();
    await writer.close();
    expect(await contentsOf(pathTo("bag"))).toEqual({
      "/map": [{ data: "earlier" }],
      "/notes": [{ n: 1 }],
      "/custom": [Custom.create({ big: 2n ** 62n }), Custom.create({ big: 1n })],
    });
    expect(recorder.losses().size).toBe(0);
  });

  test("does not wait for a node that cannot describe its type, and uses a description that comes late", async () => {
    const undescribed = await createNode("mute", {
      parameterOverrides: { start_type_description_service: false },
    });
    const publisher = undescribed.createPublisher(Custom, "_custom");
    (await createNode("helpful")).createSubscription(Custom, "elsewhere", () => {});
    const writer = await createBag(pathTo("bag"));
    const recorder = recordBag(await createNode("recorder"), writer, { topics: ["_custom"] });
    await publisher.waitForSubscriptions();
    publisher.publish({ big: 5n });
    const topicOf = async () => (await openBag(pathTo("bag"))).topics[0];
    expect(
      (await until(async () => (await topicOf())?.messageCount && topicOf())).definition,
    ).toBeUndefined();
    await until(async () => (await topicOf()).definition);
    await recorder.stop();
    await writer.close();
    expect(await contentsOf(pathTo("bag"))).toEqual({ "/_custom": [Custom.create({ big: 5n })] });
  });

  test("says whether it caught up with the router before it stopped", async () => {
    const node = await createNode("recorder");
    const writer = await createBag(pathTo("bag"));
    expect(await recordBag(node, writer).stop()).toBe(true);
    const flush = vi.spyOn(node, "flush").mockReturnValue(new Promise(() => {}));
    expect(await recordBag(node, writer).stop(20)).toBe(false);
    flush.mockRestore();
    await writer.close();
  });

  test("takes in a backlog that is waiting for a round trip when it stops", async () => {
    const node = await createNode("recorder");
    const talker = await createNode("talker");
    const writer = await createBag(pathTo("bag"));
    const recorder = recordBag(node, writer, { topics: ["n"] });
    const publisher = talker.createPublisher(Int32, "n", { history: "keep_all" });
    await publisher.waitForSubscriptions();
    const { transport, time } = node.base.context;
    // Each message seems to take long, so the subscription pauses for a round trip after it.
    let nowMs = time.nowMs();
    vi.spyOn(time, "nowMs").mockImplementation(() => {
      nowMs += 8;
      return nowMs;
    });
    vi.spyOn(transport, "flush").mockImplementation(() => new Promise((done) => setTimeout(done, 5, true)));
    for (let data = 0; data < 30; data++) publisher.publish({ data });
    await until(() => recorder.messageCount > 0);
    expect([await recorder.stop(), recorder.messageCount]).toEqual([true, 30]);
    await writer.close();
  });

  test("stamps with /clock under use_sim_time", async () => {
    const robot = await createNode("robot");
    const node = await createNode("recorder", { parameterOverrides: { use_sim_time: true } });
    const clock = robot.createPublisher(Clock, "/clock");
    await until(() => clock.publish({ clock: { sec: 7 } }) && node.now().nanoseconds > 0n);
    const writer = await createBag(pathTo("bag"));
    const recorder = recordBag(node, writer, { topics: ["n"] });
    robot.createPublisher(Int32, "n", QoS.latched).publish({});
    await until(() => recorder.messageCount === 1);
    await writer.close();
    expect((await openBag(pathTo("bag"))).startTime).toBe(7_000_000_000n);
  });
});

describe("playing", () => {
  const NUMBERS = ["/n", Int32, { 0: { data: 0 }, 400: { data: 1 }, 800: { data: 2 } }];
  const dataOf = (heard) => heard.map(({ data }) => data);

  test("keeps the order and never runs ahead of its rate, with /clock and a remapping", async () => {
    const robot = await createNode("robot");
    const numbers = listen(robot, Int32, "renamed");
    const ticks = listen(robot, Clock, "/clock");
    const bag = await bagOf(NUMBERS, ["/clock", Clock, { 1: {} }]);
    const node = await createNode("player");
    const began = performance.now();
    await playBag(node, bag, { rate: 4, clockHz: 100, remap: { n: "renamed" } }).done;
    expect(performance.now() - began).toBeGreaterThanOrEqual(200);
    await until(() => numbers.length === 3 && ticks.at(-1).clock.nanosec === 800_000_000);
    const times = ticks.map(({ clock }) => (clock.sec - 1_700_000_000) * 1e9 + clock.nanosec);
    expect([dataOf(numbers), times[0], times]).toEqual([[0, 1, 2], 0, times.toSorted((a, b) => a - b)]);
  });

  test("pauses, steps, loops and stops", async () => {
    const numbers = listen(await createNode("robot"), Int32, "n");
    const player = playBag(await createNode("player"), await bagOf(NUMBERS), {
      startPaused: true,
      loop: true,
      rate: 1e-6,
    });
    player.playNext();
    player.playNext();
    await until(() => numbers.length === 2);
    expect([player.time, player.publishedCount]).toEqual([START + 400_000_000n, 2]);
    player.setRate(100);
    player.resume();
    await until(() => numbers.length >= 7);
    player.stop();
    await player.done;
    expect(dataOf(numbers).slice(0, 7)).toEqual([0, 1, 2, 0, 1, 2, 0]);
  });

  test("an offset skips all but the latched messages that still hold, which a late subscriber gets", async () => {
    const robot = await createNode("robot");
    const numbers = listen(robot, Int32, "n");
    const bag = await bagOf(NUMBERS, ["/map", Text, { 0: { data: "old" }, 9: { data: "new" } }, QoS.latched]);
    await playBag(await createNode("player"), bag, { startOffsetMs: 400, durationMs: 100 }).done;
    const maps = listen(robot, Text, "map", { ...QoS.latched, depth: 5 });
    await until(() => maps.length > 0);
    expect([dataOf(numbers), dataOf(maps)]).toEqual([[1], ["new"]]);
  });

  test("a subscriber can learn a played type, and one with no definition or hash plays as bytes", async () => {
    const writer = await createBag(pathTo("bag"));
    writer.addTopic("/custom", Custom).write({}, START);
    const topic = { name: "/bare", typeName: Custom.name, typeHash: "", format: "cdr", qos: [] };
    writer.write({ topic, logTime: START, publishTime: START, data: Custom.encode({ big: 3n }) });
    await writer.close();
    const player = playBag(await createNode("player"), await openBag(pathTo("bag")), { loop: true });
    const robot = await createNode("robot");
    const heard = listen(robot, await robot.learnTopicType("custom"), "bare");
    expect((await until(() => heard[0])).big).toBe(3n);
    player.stop();
    await player.done;
  });

  test("commands are held back in any namespace, before and after any remapping, by type and by listener", async () => {
    const luci = [
      "remote_joystick",
      "remote_request",
      "joystick_position",
      "joystick_scaling",
      "scaling",
      "override_button_data",
      "drive_mode",
    ];
    const rover = [
      "gamepad_input_drive",
      "drive_speed_input",
      "drive_steering_input",
      "acknowledge_faults",
      "emergency_stop",
    ];
    const names = [
      ...rover,
      ...luci.map((name) => `luci/${name}`),
      "cmd_vel",
      "cmd_vel_nav",
      "joy",
      "pantilt/command",
      "drive_pong",
    ];
    const commands = [
      ...names.flatMap((name) => [`/${name}`, `/a/b/${name}`]),
      "/by_option",
      "/by_node",
      "/obeyed",
    ];
    const harmless = ["/drive_speeds_info", "/enjoy", "/scaling", "/joint_states"];
    const bag = await bagOf(...[...commands, ...harmless].map((name) => [name, Int32, { 0: {} }]), [
      "/pad",
      GamePadInput,
      { 0: {} },
    ]);
    const obeyed = listen(await createNode("drive_control_node"), Int32, "obeyed");
    const node = await createNode("player", { remappings: ["by_node:=/r/emergency_stop"] });
    const remap = { "/by_option": "cmd_vel", "/cmd_vel": "/innocent" };
    const guarded = playBag(node, bag, { remap });
    await guarded.done;
    expect(guarded.heldBack.map(({ name }) => name)).toEqual([...commands, "/pad"]);
    expect([guarded.publishedCount, obeyed]).toEqual([harmless.length, []]);
    await playBag(node, bag, { remap, allowCommands: true }).done;
    await until(() => obeyed.length === 1);
  });
});

describe("the black box", () => {
  test("memory holds the last minute, the latched messages from before it, and no more than its bound", () => {
    const plain = { qos: [QoS.default] };
    const latched = { qos: [QoS.latched] };
    const recent = new RecentMessages(60_000, 100_000);
    const add = (topic, second, bytes = 1) =>
      recent.add({ topic, logTime: second, data: new Uint8Array(bytes).fill(second) }, second * 1000);
    add(latched, 1);
    add(latched, 2);
    for (let second = 3; second <= 100; second++) add(plain, second);
    const [first, second, ...rest] = recent.list(100_000);
    expect([first.data[0], first.logTime, second.logTime, rest.length, recent.droppedCount]).toEqual([
      2, 40, 40, 60, 0,
    ]);
    for (let second = 101; second <= 110; second++) add(plain, second, 30_000);
    expect([recent.bytes <= 100_000, recent.droppedCount > 0, recent.list(110_000).at(-1).logTime]).toEqual([
      true,
      true,
      110,
    ]);
  });

  async function open(settings) {
    const publisher = (await createNode("robot")).createPublisher(Text, "text");
    const node = await createNode("box");
    const heard = listen(node, Text, "text");
    const box = await BlackBox.open(node, {
      folder: pathTo(),
      topics: ["text"],
      beforeMs: 60_000,
      afterMs: 0,
      quotaBytes: 1e6,
      memoryBytes: 1e7,
      ...settings,
    });
    await publisher.waitForSubscriptions({ count: 2 });
    const publishAndWait = async (data) => {
      publisher.publish({ data });
      await until(() => heard.at(-1)?.data === data);
    };
    return { box, publishAndWait };
  }

  test("what came before is on the disk at once, and later messages and reasons join the same bag", async () => {
    const { box, publishAndWait } = await open({ afterMs: 600_000 });
    await publishAndWait("before");
    expect(readdirSync(pathTo())).toEqual([]);
    const saved = box.save("fault");
    const early = () => readdirSync(pathTo())[0] && openBag(pathTo(readdirSync(pathTo())[0])).catch(() => {});
    await until(async () => (await early())?.messageCount === 1);
    await publishAndWait("after");
    void box.save("emergency stop");
    await box.close();
    expect(await contentsOf(await saved)).toEqual({ "/text": [{ data: "before" }, { data: "after" }] });
    expect((await openBag(await saved)).customData).toEqual({ black_box_reason: "fault; emergency stop" });
  });

  test("it deletes its oldest bags to stay within the quota, and nothing else", async () => {
    mkdirSync(pathTo("black_box_000001_2020_01_01-00_00_00_keep"));
    const { box, publishAndWait } = await open({});
    await publishAndWait("x".repeat(100_000));
    for (let count = 0; count < 12; count++) await box.save("fault");
    const files = readdirSync(pathTo(), { recursive: true }).map((name) => statSync(pathTo(name)));
    expect(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)).toBeLessThan(1e6);
    const numbers = readdirSync(pathTo()).map((name) =>
      name.endsWith("keep") ? name : Number(name.split("_")[2]),
    );
    expect(numbers).toEqual(["black_box_000001_2020_01_01-00_00_00_keep", 9, 10, 11, 12]);
  });
});
