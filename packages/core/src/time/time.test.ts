import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { Header } from "@bogie/msgs/std_msgs";
import { Scope } from "@bogie/util/scope";
import { describe, expect, test } from "vitest";
import { DestroyedError, QoS, Time } from "../index.ts";
import { TestGraph } from "../testing.ts";
import { REAL_TIME } from "./time-source.ts";
import { Timer } from "./timer.ts";

async function setUp(args = []) {
  const graph = new TestGraph();
  const ros = await graph.init({ args });
  const ticker = (await graph.init()).createNode("simulator").createPublisher(Clock, "/clock", QoS.clock);
  const simulate = (seconds) => {
    ticker.publish({ clock: Time.fromSeconds(seconds) });
    return graph.clock.settle();
  };
  return { clock: graph.clock, ros, node: ros.createNode("n"), simulate };
}

test("a Time is a stamp, and converts exactly", () => {
  const time = new Time(1_700_000_000_123_456_789n);
  expect(Header.decode(Header.encode({ stamp: time })).stamp).toEqual({
    sec: 1_700_000_000,
    nanosec: 123_456_789,
  });
  expect(Time.fromMsg(time.toMsg()).nanoseconds).toBe(1_700_000_000_123_456_789n);
  expect(time.plusMs(-1500).msSince(time)).toBe(-1500);
  expect([new Time(-1n).toMsg(), `${Time.fromSeconds(-1.5)}`]).toEqual([
    { sec: -1, nanosec: 999_999_999 },
    "-1.500000000",
  ]);
});

test("real alarms never fire early, and the system time follows Date", async () => {
  for (const delayMs of [0, 0.4, 1.5, 3, 7.9]) {
    const deadlineMs = REAL_TIME.nowMs() + delayMs;
    await new Promise((resolve) => REAL_TIME.at(deadlineMs, resolve));
    expect(REAL_TIME.nowMs()).toBeGreaterThanOrEqual(deadlineMs);
  }
  const before = Date.now();
  const now = Number(REAL_TIME.systemNs() / 1_000_000n);
  const after = Date.now();
  expect(now).toBeGreaterThanOrEqual(before - 3);
  expect(now).toBeLessThanOrEqual(after + 3);
});

test("a timer keeps to its grid however late it is woken, and skips what it missed", () => {
  const alarms = [];
  let nowMs = 0;
  const timeline = {
    nowMs: () => nowMs,
    at: (deadlineMs, fire) => {
      alarms.push({ deadlineMs, fire });
      return { close() {} };
    },
  };
  new Timer({ scope: new Scope(), reporter: { guard() {} } }, timeline, 100, () => {});
  for (nowMs of [103, 207, 555, 600]) alarms.at(-1).fire();
  expect(alarms.map(({ deadlineMs }) => deadlineMs)).toEqual([100, 200, 300, 600, 700]);
});

test("a timer can be canceled and reset, and never overlaps itself", async () => {
  const { clock, node } = await setUp();
  const starts = [];
  const timer = node.createTimer(100, () => {
    starts.push(clock.nowMs());
    return node.clock.sleep(150);
  });
  await clock.advance(350);
  timer.cancel();
  await clock.advance(1000);
  timer.reset();
  expect([timer.canceled, timer.msUntilTrigger]).toEqual([false, 100]);
  await clock.advance(300);
  node.destroy();
  await clock.advance(1000);
  expect(starts).toEqual([100, 300, 1450, 1650]);
  expect(() => node.createTimer(0, () => {})).toThrow("positive");
});

test("a rate paces a loop, and ends it with the node", async () => {
  const { clock, node } = await setUp();
  const rate = node.createRate(10);
  const rounds = [];
  const loop = (async () => {
    while (await rate.sleep()) {
      rounds.push(clock.nowMs());
      // The second round overruns its period.
      await node.clock.sleep(rounds.length === 2 ? 250 : 30);
    }
  })();
  await clock.advance(650);
  const sleeping = node.clock.sleep(1000).catch((error) => error);
  node.destroy();
  await loop;
  expect(rounds).toEqual([100, 200, 450, 500, 600]);
  expect(await sleeping).toBeInstanceOf(DestroyedError);
});

describe("under use_sim_time", () => {
  const simulated = ["--ros-args", "-p", "use_sim_time:=true"];

  test("ROS timers follow /clock, and wall timers do not", async () => {
    const { clock, node, simulate } = await setUp(simulated);
    const ticks = [];
    node.createTimer(100, () => ticks.push(node.now().seconds));
    node.createWallTimer(600, () => ticks.push("wall"));
    expect(node.now().seconds).toBe(0);
    await clock.advance(1000);
    for (let step = 0; step <= 30; step++) await simulate(500 + step / 100);
    expect(ticks).toEqual(["wall", 500.1, 500.2, 500.3]);
  });

  test("jumps are reported, and a timer keeps its period through them", async () => {
    const { clock, node, simulate } = await setUp(simulated);
    await simulate(10);
    const jumps = [];
    const ticks = [];
    node.clock.onJump((jump) => jumps.push(jump), { minForwardMs: 5000 });
    node.createTimer(1000, () => ticks.push(node.now().seconds));
    for (const seconds of [10.5, 2, 2.5, 20]) await simulate(seconds);
    node.setParameter("use_sim_time", false);
    await clock.advance(1000);
    expect(jumps).toEqual([
      { deltaMs: -8500, sourceChanged: false },
      { deltaMs: 17_500, sourceChanged: false },
      { deltaMs: 1_699_999_980_000, sourceChanged: true },
    ]);
    expect(ticks).toEqual([2.5, 20, 1_700_000_000.5]);
  });
});
