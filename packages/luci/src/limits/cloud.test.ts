import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { expect, test } from "vitest";
import { CLOUD_FRAME_POSE } from "../sensors/frames.ts";
import { flattenCloud } from "./cloud.ts";

const IDENTITY = { translation: { x: 0, y: 0, z: 0 }, rotation: { x: 0, y: 0, z: 0, w: 1 } };
const POINTS = [
  [1, 2, 0.5],
  [-3, 0.25, 0],
  [0.5, -1, 1],
  [4, 4, -0.5],
];

function pack(
  points,
  { offsets = [0, 4, 8], step = 16, rows = 1, padding = 0, double = false, big = false, skew = 4 } = {},
) {
  const width = points.length / rows;
  const row_step = width * step + padding;
  const data = Buffer.alloc(rows * row_step + skew, 0x7f).subarray(skew);
  const write = `write${double ? "Double" : "Float"}${big ? "BE" : "LE"}`;
  points.forEach((point, index) => {
    const at = Math.floor(index / width) * row_step + (index % width) * step;
    for (const axis of [0, 1, 2]) data[write](point[axis], at + offsets[axis]);
  });
  const datatype = double ? PointField.FLOAT64 : PointField.FLOAT32;
  const fields = ["x", "y", "z"].map((name, axis) => ({ name, offset: offsets[axis], datatype, count: 1 }));
  const layout = { width, height: rows, point_step: step, row_step, is_bigendian: big };
  return { ...PointCloud2.create({ ...layout, fields: fields.toReversed() }), data };
}

function flatten(cloud, transform = IDENTITY, heights = [-Infinity, Infinity]) {
  const seen = [];
  flattenCloud(cloud, transform, heights, { add: (x, y) => seen.push([x, y].map((v) => +v.toFixed(6) + 0)) });
  return seen;
}

test.each([
  ["PCL's padding", {}],
  ["no padding", { step: 12 }],
  ["other fields first, and an odd step", { offsets: [13, 5, 9], step: 19 }],
  ["rows", { rows: 2, offsets: [8, 0, 12] }],
  ["padded rows", { rows: 2, padding: 7 }],
  ["bytes at an odd address", { skew: 1 }],
  ["doubles", { offsets: [0, 8, 16], step: 24, double: true }],
  ["big-endian numbers", { big: true }],
])("a cloud with %s gives the same points", (_, layout) => {
  expect(flatten(pack(POINTS, layout))).toEqual(POINTS.map(([x, y]) => [x, y]));
});

test("in LUCI's frames y is forward and x is right", () => {
  expect(flatten(pack([[1, 2, 0]]), CLOUD_FRAME_POSE)).toEqual([[2, -1]]);
});

test("the height range applies after the transform", () => {
  const optical = { translation: { x: 0.2, y: 0, z: 0.5 }, rotation: { x: -0.5, y: 0.5, z: -0.5, w: 0.5 } };
  const [level, floor, ceiling] = [0, 0.67, -1.5].map((down) => [0.3, down, 2]);
  expect(flatten(pack([level, floor, ceiling]), optical, [-0.12, 1.6])).toEqual([[2.2, -0.3]]);
});

test("a point that is not finite is skipped", () => {
  const points = [NaN, Infinity, -Infinity].flatMap((bad) =>
    [0, 1, 2].map((axis) => [1, 1, 1].with(axis, bad)),
  );
  expect(flatten(pack([...points, [1, 2, 0]]))).toEqual([[1, 2]]);
});

test.each([
  [(cloud) => ({ fields: cloud.fields.slice(1) }), "no field z"],
  [(cloud) => ({ fields: cloud.fields.map((field) => ({ ...field, datatype: 3 })) }), "datatype 3"],
  [() => ({ point_step: 10 }), "beyond its point_step of 10"],
  [() => ({ point_step: 0 }), "beyond its point_step of 0"],
  [() => ({ width: 2 ** 32 - 1 }), "64 bytes of the"],
  [() => ({ width: 2, height: 2, row_step: 0 }), "cannot hold 2 points"],
  [() => ({ height: 0 }), "is 4 by 0"],
])("a malformed cloud is refused (%#)", (spoil, reason) => {
  const cloud = pack(POINTS);
  expect(() => flatten({ ...cloud, ...spoil(cloud) })).toThrow(reason);
});
