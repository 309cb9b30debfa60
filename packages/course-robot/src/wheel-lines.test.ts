import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatLine, LineReader } from "./wheel-lines.ts";

describe("the wheel board's lines", () => {
  test("a command has two decimals", () => {
    expect([formatLine([3.0303, -3.0303]), formatLine([-0.001, 0])]).toEqual([
      "<3.03\t-3.03>",
      "<0.00\t0.00>",
    ]);
  });

  test("lines are read between noise, however they are split", () => {
    const text =
      "ets Jun 8\r\n\xff<1.00\t-2.50>\r\n<3.0<state: 1 \t 2 >\r\n<nan\t1>\r\n<\t1>\r\n<1\t2\r\n3>< imu: 1\t2\t3>\r\n<1\t2\t3>";
    const check = (cuts) => {
      const reader = new LineReader(2);
      const ends = [0, ...cuts.sort((a, b) => a - b), text.length];
      const lines = ends.slice(1).flatMap((end, index) => reader.push(text.slice(ends[index], end)));
      expect([lines, reader.badLines]).toEqual([
        [{ speeds: [1, -2.5] }, { speeds: [1, 2] }, { angles: [1, 2, 3] }],
        5,
      ]);
    };
    fc.assert(fc.property(fc.array(fc.nat(text.length)), check), { seed: 1 });
  });

  test("four wheels may come with an IMU, and an overlong line is dropped", () => {
    const values = Array.from({ length: 14 }, (_, index) => index);
    const text = `<${"1".repeat(999)}\t1\t1\t1>${formatLine(values)}<state:1\t2\t3\t4>`;
    expect(new LineReader(4).push(text)).toEqual([
      { speeds: [0, 1, 2, 3], imu: values.slice(4) },
      { speeds: [1, 2, 3, 4] },
    ]);
  });
});
