import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { expect, test } from "vitest";
import { pointsOf } from "./cloud.ts";

test("a cloud's points are the finite ones, downsampled to the limit", () => {
  const fields = ["x", "y", "z"].map((name, index) => ({
    name,
    offset: 4 * index,
    datatype: PointField.FLOAT32,
  }));
  const data = new Uint8Array(Float32Array.of(1, 2, 3, 4, Number.NaN, 6, 7, 8, 9).buffer);
  const cloud = PointCloud2.create({ fields, width: 3, height: 1, point_step: 12, data });
  expect([...pointsOf(cloud, 3)]).toEqual([1, 2, 3, 7, 8, 9]);
  expect([...pointsOf(cloud, 1)]).toEqual([1, 2, 3]);
});
