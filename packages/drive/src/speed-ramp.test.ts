import { expect, test } from "vitest";
import { SpeedRamp } from "./speed-ramp.ts";
import { ZEROS } from "./wheels.ts";

test("late zero frames do not lengthen a stop, and a long stall causes no burst", () => {
  const ramp = new SpeedRamp({ acceleration: 1000, braking: 2000 });
  ramp.next(ZEROS, 0);
  for (let frame = 1; frame < 16; frame++) ramp.next(ZEROS, ramp.dueAt(ZEROS) + 15);
  expect(ramp.dueAt(ZEROS)).toBe(1600);
  ramp.next(ZEROS, 2500);
  expect(ramp.dueAt(ZEROS)).toBe(2580);
});
