import { expect, test } from "vitest";
import {
  quaternionFromAxisAngle,
  quaternionFromEuler,
  quaternionFromRpy,
  rpyFromQuaternion,
  toUnitQuaternion,
} from "./index.ts";

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 5)]));
const QUARTER = Math.PI / 2;

test("Euler angles rotate about fixed axes in the order given", () => {
  // The optical frame of a camera that looks along x.
  const angles = [-QUARTER, 0, -QUARTER];
  expect(quaternionFromEuler(angles, "xyz")).toEqual(near({ x: -0.5, y: 0.5, z: -0.5, w: 0.5 }));
  expect(quaternionFromEuler(angles, "zyx")).toEqual(near({ x: -0.5, y: -0.5, z: -0.5, w: 0.5 }));
});

test("roll, pitch and yaw are the order xyz, and can be read back", () => {
  const rotation = { x: 0.0342708, y: 0.1060205, z: 0.1435722, w: 0.9833474 };
  expect(quaternionFromEuler([0.1, 0.2, 0.3], "xyz")).toEqual(near(rotation));
  expect(quaternionFromRpy(0.1, 0.2, 0.3)).toEqual(near(rotation));
  expect(rpyFromQuaternion(rotation)).toEqual(near({ roll: 0.1, pitch: 0.2, yaw: 0.3 }));
});

test("in gimbal lock the whole rotation is reported as roll", () => {
  expect(rpyFromQuaternion(quaternionFromRpy(0.5, QUARTER, 0.2))).toEqual(
    near({ roll: 0.3, pitch: QUARTER, yaw: 0 }),
  );
});

test("a third of a turn about the diagonal has four equal components", () => {
  const component = Math.sqrt(1 / 3);
  expect(quaternionFromAxisAngle({ x: component, y: component, z: component }, (2 * Math.PI) / 3)).toEqual(
    near({ x: 0.5, y: 0.5, z: 0.5, w: 0.5 }),
  );
});

test("a measured quaternion is normalised only if its length is close to 1", () => {
  expect(toUnitQuaternion({ x: 0, y: 0, z: 0, w: 1.05 })).toEqual({ x: 0, y: 0, z: 0, w: 1 });
  for (const w of [0, 0.85, 1.15, Number.NaN])
    expect(toUnitQuaternion({ x: 0, y: 0, z: 0, w })).toBeUndefined();
});
