import { expect, test, vi } from "vitest";
import { TestGraph } from "../testing.ts";
import { Alarm } from "./alarm.ts";

async function setUp() {
  const graph = new TestGraph();
  const node = (await graph.init()).createNode("a", { parameterOverrides: { use_sim_time: true } });
  const callback = vi.fn();
  return { clock: graph.clock, node, callback, alarm: node.createAlarm(callback) };
}

test("it fires once at the time that was set last, even while simulated time stands still", async () => {
  const { clock, node, callback, alarm } = await setUp();
  alarm.set(node.steadyNowMs() + 50);
  alarm.set(node.steadyNowMs() + 100);
  await clock.advance(99);
  expect(callback).not.toHaveBeenCalled();
  await clock.advance(1);
  expect(callback).toHaveBeenCalledTimes(1);
  await clock.advance(1000);
  expect(callback).toHaveBeenCalledTimes(1);
});

test("a time that has passed fires after set has returned, each time it is set", async () => {
  const { clock, callback, alarm } = await setUp();
  for (const calls of [0, 1]) {
    alarm.set(0);
    expect(callback).toHaveBeenCalledTimes(calls);
    await clock.advance(1);
  }
  expect(callback).toHaveBeenCalledTimes(2);
});

test("cancel lasts until the next set, and the node's end for good", async () => {
  const { clock, node, callback, alarm } = await setUp();
  alarm.set(node.steadyNowMs() + 10);
  alarm.cancel();
  await clock.advance(20);
  alarm.set(node.steadyNowMs() + 10);
  node.destroy();
  alarm.set(node.steadyNowMs() + 5);
  await clock.advance(20);
  expect(callback).not.toHaveBeenCalled();
});

test("without a node it follows performance.now(), and is never early", async () => {
  const deadlineMs = performance.now() + 5;
  const firedMs = await new Promise((resolve) => new Alarm(() => resolve(performance.now())).set(deadlineMs));
  expect(firedMs).toBeGreaterThanOrEqual(deadlineMs);
});
