import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeCobs, encodeCobs } from "./cobs.ts";

const run = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

// The algorithm's usual published examples.
test.each([
  [[0], [1, 1]],
  [
    [0, 0],
    [1, 1, 1],
  ],
  [
    [0, 0x11, 0],
    [1, 2, 0x11, 1],
  ],
  [
    [0x11, 0x22, 0, 0x33],
    [3, 0x11, 0x22, 2, 0x33],
  ],
  [
    [0x11, 0x22, 0x33, 0x44],
    [5, 0x11, 0x22, 0x33, 0x44],
  ],
  [
    [0x11, 0, 0, 0],
    [2, 0x11, 1, 1, 1],
  ],
  [run(1, 254), [255, ...run(1, 254)]],
  [run(0, 254), [1, 255, ...run(1, 254)]],
  [run(1, 255), [255, ...run(1, 254), 2, 255]],
  [
    [...run(2, 255), 0],
    [255, ...run(2, 255), 1, 1],
  ],
  [
    [...run(3, 255), 0, 1],
    [254, ...run(3, 255), 2, 1],
  ],
])("example %#", (data, frame) => {
  expect([...encodeCobs(Uint8Array.from(data))]).toEqual([...frame, 0]);
  expect([...decodeCobs(Uint8Array.from(frame))]).toEqual(data);
});

test("any data comes back, and its frame's only zero is the last byte", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 600, size: "max" }), (data) => {
      const frame = encodeCobs(data);
      expect(frame.indexOf(0)).toBe(frame.length - 1);
      expect(decodeCobs(frame.subarray(0, -1))).toEqual(data);
    }),
    { seed: 1 },
  );
});

test("a block that runs past the end is refused", () => {
  expect(decodeCobs(Uint8Array.of(5, 1, 2))).toBeUndefined();
});
