import { expect, test } from "vitest";
import { clamp, principalAngle, toDegrees, toRadians, wrapAngle } from "./index.ts";

test.each([wrapAngle, principalAngle])("%o removes whole turns, and keeps NaN", (wrap) => {
  for (const turns of [-3, 0, 1, 50]) expect(wrap(-2 + 2 * Math.PI * turns)).toBeCloseTo(-2, 10);
  expect([wrap(Number.NaN), wrap(Infinity)]).toEqual([Number.NaN, Number.NaN]);
});

test("the two wraps differ at a half turn", () => {
  expect([wrapAngle(Math.PI), wrapAngle(-Math.PI)]).toEqual([-Math.PI, -Math.PI]);
  expect([principalAngle(Math.PI), principalAngle(-Math.PI)]).toEqual([Math.PI, -Math.PI]);
});

test("degrees and radians convert both ways", () => {
  expect([toRadians(90), toDegrees(-Math.PI)]).toEqual([Math.PI / 2, -180]);
});

test("clamp limits both ends, and keeps NaN", () => {
  expect([-5, 0.5, Infinity, Number.NaN].map((value) => clamp(value, -1, 2))).toEqual([
    -1,
    0.5,
    2,
    Number.NaN,
  ]);
});
