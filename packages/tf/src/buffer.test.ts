import { InvalidArgumentError, Time } from "@bogie/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Buffer,
  ConnectivityError,
  ExtrapolationError,
  InvalidTransformError,
  LookupError,
  quaternionFromRpy,
  rpyFromQuaternion,
} from "./index.ts";

const at = Time.fromSeconds;
const link = (parent, child, seconds, x = 0, yaw = 0) => ({
  header: { frame_id: parent, stamp: at(seconds) },
  child_frame_id: child,
  transform: { translation: { x }, rotation: quaternionFromRpy(0, 0, yaw) },
});
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([k, v]) => [k, expect.closeTo(v, 9)]));
const xOf = ({ transform }) => transform.translation.x;

function bufferOf(...links) {
  const buffer = new Buffer();
  for (const transform of links) buffer.setTransform(transform);
  return buffer;
}

test("points, vectors and poses go from the source into the target", () => {
  const buffer = bufferOf(link("map", "base", 1, 2, Math.PI / 2));
  const header = { frame_id: "base", stamp: at(1) };
  const ahead = { x: 1, y: 0, z: 0 };
  const inMap = buffer.transform({ header, point: ahead }, "map");
  expect(inMap).toEqual({
    header: { frame_id: "map", stamp: { sec: 1, nanosec: 0 } },
    point: near({ x: 2, y: 1, z: 0 }),
  });
  expect(buffer.transform(inMap, "base").point).toEqual(near(ahead));
  expect(buffer.transform({ header, vector: ahead }, "map").vector).toEqual(near({ x: 0, y: 1, z: 0 }));
  const { pose } = buffer.transform(
    { header, pose: { position: ahead, orientation: quaternionFromRpy(0.3, 0, 0) } },
    "map",
  );
  expect(rpyFromQuaternion(pose.orientation)).toEqual(near({ roll: 0.3, pitch: 0, yaw: Math.PI / 2 }));
});

test("samples that arrive out of order are interpolated along the shorter arc", () => {
  const found = bufferOf(link("a", "b", 5, 8, -3), link("a", "b", 1, 0, 3)).lookupTransform("a", "b", at(2));
  expect(xOf(found)).toBeCloseTo(2, 9);
  expect(rpyFromQuaternion(found.transform.rotation).yaw).toBeCloseTo(3 + (2 * Math.PI - 6) / 4, 9);
});

test("the latest time is the last at which every dynamic link on the path has data", () => {
  const buffer = bufferOf(link("world", "a", 1), link("a", "b", 2), link("a", "b", 6, 4), link("a", "c", 3));
  buffer.setTransformStatic(link("b", "camera", 99, 10));
  const found = buffer.lookupTransform("c", "camera");
  expect([found.header.stamp.sec, xOf(found)]).toEqual([3, 11]);
  expect(buffer.lookupTransform("b", "camera").header.stamp.sec).toBe(0);
});

test("a frame that changes parent is not interpolated across the change", () => {
  const buffer = bufferOf(link("table", "cup", 1, 1), link("hand", "cup", 3, 2));
  buffer.setTransformStatic(link("table", "hand", 0, 10));
  expect([2.9, 3].map((time) => xOf(buffer.lookupTransform("table", "cup", at(time))))).toEqual([1, 12]);
});

test("a lookup across two times goes through the fixed frame", () => {
  const buffer = bufferOf(link("odom", "base", 1, 0), link("odom", "base", 3, 4));
  expect(xOf(buffer.lookupTransformFull("base", at(3), "base", at(2), "odom"))).toBe(-2);
  expect(buffer.canTransformFull("base", at(4), "base", at(2), "odom")).toBe(false);
});

test.each([
  ["odom", "bse", 0, LookupError, `"bse". The nearest is 'base'`],
  [
    "odom",
    "base",
    4,
    ExtrapolationError,
    `"odom" -> "base" has no data at 4.000000000, which is 1000 ms into the future`,
  ],
  ["base", "odom", 1, ExtrapolationError, "1000 ms into the past: its oldest sample is at 2.000000000"],
  ["dock", "plug", 2, ExtrapolationError, "its only sample is at 1.000000000"],
  ["plug", "base", 0, ConnectivityError, `roots are "odom" and "dock"`],
  ["odom", "hen", 0, LookupError, "loop"],
])("%s from %s at %d s says what is missing", (target, source, time, type, text) => {
  const buffer = bufferOf(
    link("odom", "base", 2),
    link("odom", "base", 3),
    link("dock", "plug", 1),
    link("egg", "hen", 1),
    link("hen", "egg", 1),
  );
  expect(() => buffer.lookupTransform(target, source, at(time))).toThrow(type);
  expect(() => buffer.lookupTransform(target, source, at(time))).toThrow(text);
  expect(buffer.canTransform(target, source, at(time))).toBe(false);
});

test("bad input is refused and leaves no trace", () => {
  const buffer = new Buffer();
  const unscaled = { ...link("a", "b", 1), transform: { rotation: { w: 1.01 } } };
  for (const bad of [
    link("", "b", 1),
    link("a", "/a", 1),
    link("a", "b", 1, Number.NaN),
    link("a", "b", 1, 1 / 0),
    unscaled,
  ])
    expect(() => buffer.setTransform(bad)).toThrow(InvalidTransformError);
  expect(buffer.hasFrame("a")).toBe(false);
  buffer.setTransform(link("/a", "/__proto__", 1));
  expect(buffer.canTransform("a", "__proto__")).toBe(true);
  expect(() => buffer.canTransform("/a", "__proto__")).toThrow(InvalidTransformError);
  expect(() => buffer.lookupTransform("a", "__proto__", 1.5)).toThrow(InvalidArgumentError);
});

test("old samples and duplicates are dropped, and a frame can change between static and dynamic", () => {
  const buffer = bufferOf(
    link("a", "b", 1),
    link("a", "b", 2),
    link("a", "b", 12, 1),
    link("a", "b", 12, 2),
    link("a", "b", 12, 1),
  );
  expect(buffer.getFrames()).toMatchObject([{ oldest: at(2), newest: at(12), sampleCount: 3 }]);
  expect(xOf(buffer.lookupTransform("a", "b"))).toBe(2);
  expect(() => buffer.setTransform(link("a", "b", 1.9))).toThrow("TF_OLD_DATA");
  buffer.setTransformStatic(link("a", "b", 0, 5));
  expect(xOf(buffer.lookupTransform("a", "b", at(500)))).toBe(5);
  buffer.setTransform(link("a", "b", 1));
  expect(buffer.getFrames()).toMatchObject([{ isStatic: false, sampleCount: 1 }]);
});

test("frames and samples are bounded", () => {
  const buffer = new Buffer({ maxFrames: 2 });
  for (let step = 0; step < 20_005; step++) buffer.setTransform(link("a", "b", 1 + step / 1e4));
  expect([buffer.getFrames()[0].sampleCount, buffer.droppedCount]).toEqual([20_000, 5]);
  expect(() => buffer.setTransform(link("a", "c", 1))).toThrow("at most 2 frames");
});

test("roll, pitch and yaw give the same rotation back, also straight up and down", () => {
  const angle = fc.double({ min: -3, max: 3, noNaN: true });
  const sameRotation = (roll, pitch, yaw) => {
    const a = quaternionFromRpy(roll, pitch, yaw);
    const b = quaternionFromRpy(...Object.values(rpyFromQuaternion(a)));
    expect(Math.abs(a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w)).toBeCloseTo(1, 9);
  };
  fc.assert(
    fc.property(angle, fc.oneof(angle, fc.constantFrom(Math.PI / 2, -Math.PI / 2)), angle, sameRotation),
    { seed: 1 },
  );
});
