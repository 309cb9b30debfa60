import { DestroyedError, TimeoutError } from "@bogie/core";
import { TestGraph } from "@bogie/core/testing";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { TFMessage } from "@bogie/msgs/tf2_msgs";
import { expect, test } from "vitest";
import {
  Buffer,
  InvalidTransformError,
  LookupError,
  StaticTransformBroadcaster,
  TransformBroadcaster,
  TransformListener,
} from "./index.ts";

const link = (parent, child, x, stamp) => ({
  header: { frame_id: parent, stamp },
  child_frame_id: child,
  transform: { translation: { x } },
});

async function setUp(options = {}) {
  const graph = new TestGraph();
  const sender = (await graph.init()).createNode("sender");
  const node = (await graph.init()).createNode("reader", options);
  return { graph, clock: graph.clock, sender, listen: () => new TransformListener(new Buffer(), node) };
}

test("a late listener gets every static transform, and a wait ends when the last link comes", async () => {
  const { sender, listen, clock } = await setUp();
  const fixed = new StaticTransformBroadcaster(sender);
  fixed.sendTransform([link("base", "mast", 9), link("mast", "camera", 2)]);
  fixed.sendTransform(link("base", "mast", 1));
  expect(() => fixed.sendTransform(link("base", "base", 1))).toThrow(InvalidTransformError);
  const found = listen().waitForTransform("odom", "camera");
  await clock.advance(100);
  new TransformBroadcaster(sender).sendTransform(link("odom", "base", 4));
  expect(await found).toMatchObject({
    header: { stamp: sender.now().toMsg() },
    transform: { translation: { x: 7 } },
  });
});

test("a wait ends on a timeout that says what is missing, an abort, a bad name and destruction", async () => {
  const { listen, clock } = await setUp();
  const listener = listen();
  const stop = new AbortController();
  const wait = (options, target = "map") =>
    listener.waitForTransform(target, "base", options).catch((error) => error);
  const waits = [wait({ timeoutMs: 50 }), wait({ signal: stop.signal }), wait({}, "/map"), wait()];
  await clock.advance(50);
  stop.abort(new RangeError());
  listener.destroy();
  const errors = await Promise.all(waits);
  expect(errors.map((error) => error.constructor)).toEqual([
    TimeoutError,
    RangeError,
    InvalidTransformError,
    DestroyedError,
  ]);
  expect(errors[0].message).toContain('the frame "map"');
  expect(errors[0].cause).toBeInstanceOf(LookupError);
});

test("a peer's bad transform is logged with its sender, and the rest of the message is kept", async () => {
  const { sender, listen, clock, graph } = await setUp();
  const listener = listen();
  sender
    .createPublisher(TFMessage, "/tf")
    .publish({ transforms: [link("a", "b", Number.NaN), link("a", "c", 1)] });
  await clock.settle();
  expect([listener.invalidCount, listener.buffer.canTransform("a", "c")]).toEqual([1, true]);
  expect(graph.logs.at(-1).message).toMatch(/from "\/sender".*"b" in "a".*not finite/);
});

test("when simulated time goes back, moving frames start afresh and static ones stay", async () => {
  const { sender, listen, clock } = await setUp({ parameterOverrides: { use_sim_time: true } });
  const { buffer } = listen();
  const time = sender.createPublisher(Clock, "/clock");
  const moving = new TransformBroadcaster(sender);
  new StaticTransformBroadcaster(sender).sendTransform(link("base", "mast", 1));
  for (const sec of [100, 5]) {
    time.publish({ clock: { sec } });
    await clock.settle();
    moving.sendTransform(link("odom", "base", sec, { sec }));
    await clock.settle();
    expect(buffer.lookupTransform("odom", "mast").transform.translation.x).toBe(sec + 1);
  }
});
