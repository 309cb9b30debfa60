import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Time } from "@bogie/core";
import {
  Buffer,
  ExtrapolationError,
  quaternionFromRpy,
  StaticTransformBroadcaster,
  TransformBroadcaster,
  TransformListener,
} from "@bogie/tf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { joinGraph, startProcess, startRouter, temporaryFolder } from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";

const script = (name) => new URL(name, import.meta.url).pathname;

/** Random trees of up to 8 frames, with static links, changes of parent, and stamps out of order or too old to keep. */
function scenes() {
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const real = whole(-3000, 3000).map((value) => value / 1000);
  const stamp = whole(0, 48).map((quarters) => new Time(1_700_000_000_000_000_001n).plusMs(quarters * 250));
  const transform = fc.record({
    translation: fc.record({ x: real, y: real, z: real }),
    rotation: fc.tuple(real, real, real).map((angles) => quaternionFromRpy(...angles)),
  });
  const sample = fc.record({ stamp, transform, stray: whole(0, 60) });
  const link = fc.record({
    parent: whole(0, 99),
    kind: whole(0, 15),
    samples: fc.array(sample, { minLength: 1, maxLength: 12, size: "max" }),
  });
  const frame = whole(0, 48).map((index) => `f${index === 48 ? 8 : index % 8}`);
  const time = fc.oneof(
    fc.constant(new Time()),
    stamp,
    stamp.map((value) => value.plusMs(77.7)),
  );
  const query = fc.oneof(fc.tuple(frame, frame, time), fc.tuple(frame, time, frame, time, frame));
  const scene = fc.record({
    transforms: fc.array(link, { minLength: 7, maxLength: 7 }).map((links) =>
      links.flatMap(({ parent, kind, samples }, index) =>
        (kind === 0 ? [] : samples).map(({ stamp, transform, stray }) => ({
          header: { stamp, frame_id: `f${(stray < 6 ? stray : parent) % (index + 1)}` },
          child_frame_id: `f${index + 1}`,
          transform,
          isStatic: kind < 6 !== (stray === 60),
        })),
      ),
    ),
    queries: fc.array(query, { minLength: 50, maxLength: 50 }),
  });
  return fc.sample(scene, { seed: 20, numRuns: 200 });
}

function answer({ transforms, queries }) {
  const buffer = new Buffer();
  for (const { isStatic, ...transform } of transforms) {
    try {
      if (isStatic) buffer.setTransformStatic(transform);
      else buffer.setTransform(transform);
    } catch (error) {
      if (!(error instanceof ExtrapolationError)) throw error;
    }
  }
  return queries.map((query) => {
    try {
      const { header, transform } =
        query.length === 3 ? buffer.lookupTransform(...query) : buffer.lookupTransformFull(...query);
      const { translation: t, rotation: r } = transform;
      return { stamp: [header.stamp.sec, header.stamp.nanosec], values: [t.x, t.y, t.z, r.x, r.y, r.z, r.w] };
    } catch (error) {
      return error.name;
    }
  });
}

function agree(ours, stock) {
  if (!ours.values || !stock.values) return ours === stock;
  // A quaternion and its negative are the same rotation.
  const matches = (sign) =>
    ours.values.every((value, at) => Math.abs(value * (at < 3 ? 1 : sign) - stock.values[at]) < 1e-9);
  return String(ours.stamp) === String(stock.stamp) && (matches(1) || matches(-1));
}

test("10,000 lookups in random trees give tf2's transforms, stamps and kinds of error", async () => {
  const all = scenes();
  const file = join(await temporaryFolder(), "scenes.json");
  writeFileSync(file, JSON.stringify(all));
  const oracle = startProcess("python3", [script("tf_oracle.py"), file]);
  expect(await oracle.exitCode(), oracle.stderr.slice(-2000)).toBe(0);
  const stock = oracle.stdout
    .trim()
    .split("\n")
    .flatMap((line) => JSON.parse(line));
  const queries = all.flatMap((scene) => scene.queries);
  const compared = all
    .flatMap(answer)
    .map((ours, index) => ({ index, query: queries[index], ours, stock: stock[index] }));
  const differences = compared.filter(({ ours, stock }) => !agree(ours, stock));
  expect(differences.slice(0, 3)).toEqual([]);
  expect(stock.filter(({ values }) => values).length).toBeGreaterThan(3000);
  for (const kind of ["LookupError", "ConnectivityError", "ExtrapolationError"])
    expect(stock).toContain(kind);
});

test("Bogie and tf2_ros each read one chain, to which both add a static and a moving link", async () => {
  const router = await startRouter();
  const node = (await joinGraph(router)).createNode("ours");
  const link = (parent, child, x, yaw) => ({
    header: { frame_id: parent },
    child_frame_id: child,
    transform: { translation: { x }, rotation: quaternionFromRpy(0, 0, yaw) },
  });
  new StaticTransformBroadcaster(node).sendTransform(link("map", "odom", 1, 0));
  const moving = new TransformBroadcaster(node);
  node.createTimer(50, () => moving.sendTransform(link("odom", "base", 2, Math.PI / 2)));
  const peer = startProcess("python3", [script("tf_peer.py")], { env: stockEnvironment(router) });
  await peer.waitForLine("camera at 3.000 12.000", 60_000);

  const listener = new TransformListener(new Buffer(), node);
  const time = node.now().plusMs(1000);
  const { transform } = await listener.waitForTransform("map", "camera", { time, timeoutMs: 30_000 });
  expect(transform.translation).toEqual({ x: expect.closeTo(3), y: expect.closeTo(12), z: 0 });
});
