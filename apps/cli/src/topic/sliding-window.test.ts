import { expect, test } from "vitest";
import { SlidingWindow } from "./sliding-window.ts";

test("only the last numbers count", () => {
  const window = new SlidingWindow(8);
  for (const value of [100, -100, 2, 4, 4, 4, 5, 5, 7, 9]) window.add(value);
  expect(window.statistics()).toEqual({ count: 8, sum: 40, mean: 5, min: 2, max: 9, deviation: 2 });
  window.clear();
  window.add(3);
  expect(window.statistics()).toMatchObject({ count: 1, mean: 3, deviation: 0 });
});
