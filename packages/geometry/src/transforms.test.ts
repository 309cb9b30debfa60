import { expect, test } from "vitest";
import {
  composeTransforms,
  identityTransform,
  interpolateTransforms,
  invertTransform,
  quaternionFromRpy,
  rpyFromQuaternion,
  transformPoint,
  transformPose,
  transformVector,
} from "./index.ts";

const near = (x, y, z) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9), z: expect.closeTo(z, 9) });
const transform = (x, yaw) => ({ translation: { x, y: 0, z: 0 }, rotation: quaternionFromRpy(0, 0, yaw) });
const UNIT_X = { x: 1, y: 0, z: 0 };
const QUARTER = Math.PI / 2;

test("a point is rotated and then translated, and a vector is only rotated", () => {
  expect(transformPoint(UNIT_X, transform(5, QUARTER))).toEqual(near(5, 1, 0));
  expect(transformVector(UNIT_X, transform(5, QUARTER))).toEqual(near(0, 1, 0));
});

test("a pose's orientation is rotated with its position", () => {
  const pose = transformPose(
    { position: UNIT_X, orientation: quaternionFromRpy(0, 0, 1) },
    transform(5, QUARTER),
  );
  expect(pose.position).toEqual(near(5, 1, 0));
  expect(rpyFromQuaternion(pose.orientation).yaw).toBeCloseTo(1 + QUARTER, 9);
});

test("composition applies the inner transform first", () => {
  expect(composeTransforms(transform(0, QUARTER), transform(2, 0)).translation).toEqual(near(0, 2, 0));
  expect(composeTransforms(transform(2, 0), transform(0, QUARTER)).translation).toEqual(near(2, 0, 0));
});

test("the inverse undoes a transform", () => {
  const forward = { translation: { x: 1, y: 2, z: 3 }, rotation: quaternionFromRpy(0.3, -0.5, 2) };
  expect(transformPoint(transformPoint(UNIT_X, forward), invertTransform(forward))).toEqual(near(1, 0, 0));
});

test("interpolation takes the shorter way round, and copes with equal rotations", () => {
  const between = interpolateTransforms(transform(0, 3), transform(4, -3), 0.25);
  expect(between.translation).toEqual(near(1, 0, 0));
  expect(rpyFromQuaternion(between.rotation).yaw).toBeCloseTo(3 + (2 * Math.PI - 6) / 4, 9);
  expect(interpolateTransforms(identityTransform(), identityTransform(), 0.5)).toEqual(identityTransform());
});
