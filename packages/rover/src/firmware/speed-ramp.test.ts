import { expect, test } from "vitest";
import { ZEROS } from "../wheels.ts";
import { SpeedRamp } from "./speed-ramp.ts";

/** A ramp at 3,200 rpm that sends its first zero at time 0. */
function braking() {
  const ramp = new SpeedRamp({ acceleration: 1000, braking: 2000 });
  for (let now = -4000; now < 0; now += 100) ramp.next([3200, 3200, 3200, 3200], now);
  ramp.next(ZEROS, 0);
  return ramp;
}

test("late zero frames do not lengthen a stop, and the last ramp is given time to end", () => {
  const ramp = braking();
  for (let frame = 1; frame < 15; frame++) ramp.next(ZEROS, ramp.dueAt(ZEROS) + 15);
  expect(ramp.dueAt(ZEROS)).toBe(1500);
  ramp.next(ZEROS, 1500);
  expect(ramp.dueAt(ZEROS)).toBe(1620);
  ramp.next(ZEROS, 1625);
  expect(ramp.dueAt(ZEROS)).toBe(1725);
});

test("a long stall causes no burst", () => {
  const ramp = braking();
  ramp.next(ZEROS, 1000);
  expect(ramp.dueAt(ZEROS)).toBe(1080);
});
