import { Image } from "@bogie/msgs/sensor_msgs";
import { expect, test } from "vitest";
import { toRgba } from "./image.ts";

const pixels = (image) => [
  ...toRgba(Image.create({ width: 2, height: 1, step: image.data.length, ...image })),
];
const bytesOf = (array) => new Uint8Array(array.buffer);

test.each([
  ["rgb8", [1, 2, 3, 4, 5, 6], [1, 2, 3, 255, 4, 5, 6, 255]],
  ["bgra8", [1, 2, 3, 0, 4, 5, 6, 0], [3, 2, 1, 255, 6, 5, 4, 255]],
  ["bayer_rggb8", [7, 9], [7, 7, 7, 255, 9, 9, 9, 255]],
  ["16UC1", bytesOf(Uint16Array.of(1000, 5000)), [51, 51, 51, 255, 255, 255, 255, 255]],
  ["32FC1", bytesOf(Float32Array.of(Number.NaN, 2)), [0, 0, 0, 255, 255, 255, 255, 255]],
  // BT.601's red, in both orders.
  ["yuv422", [90, 81, 240, 81], [254, 0, 0, 255, 254, 0, 0, 255]],
  ["yuv422_yuy2", [81, 90, 81, 240], [254, 0, 0, 255, 254, 0, 0, 255]],
])("shows %s", (encoding, data, expected) => {
  expect(pixels({ encoding, data })).toEqual(expected);
});

test("skips the padding of rows", () => {
  expect(pixels({ encoding: "mono8", width: 1, height: 2, step: 2, data: [1, 0, 2, 0] })).toEqual([
    1, 1, 1, 255, 2, 2, 2, 255,
  ]);
});

test.each([
  [{ encoding: "constructor", data: [0, 0] }, "cannot be shown"],
  [{ encoding: "rgb8", data: [0, 0, 0] }, "do not hold 2 by 1"],
  [{ encoding: "mono8", width: 2 ** 20, height: 2 ** 20, data: [0] }, "pixels"],
])("refuses %j", (image, reason) => {
  expect(() => pixels(image)).toThrow(reason);
});
