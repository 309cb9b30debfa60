import { expect, test } from "vitest";
import { ZEROS } from "../wheels.ts";
import { limitSpeed, SpeedRamp } from "./speed-ramp.ts";
import { all } from "./telemetry.fixture.ts";

const LIMITS = { acceleration: 1000, braking: 2000 };

/** A ramp that has held `rpm` until its frame at time 0. */
function steady(rpm, limits = LIMITS) {
  const ramp = new SpeedRamp(limits);
  for (let now = -4000; now <= 0; now += 100) ramp.next(all(rpm), now);
  return ramp;
}

/** A ramp at 3,200 rpm that sends its first zero at time 0. */
function braking() {
  const ramp = new SpeedRamp(LIMITS);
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

test.each([
  [0, 1000, 100],
  [500, 1000, 600],
  [500, 550, 550],
  [1000, 100, 800],
  [1000, 900, 900],
  [-1000, -100, -800],
  [1000, -1000, 800],
  [100, -1000, -50],
  [-100, 1000, 50],
])("in 0.1 s, %d rpm toward %d becomes %d", (rpm, target, expected) => {
  expect(limitSpeed(rpm, target, 0.1, LIMITS)).toBeCloseTo(expected);
});

test("a frame after a long gap gains no more than one period's speed", () => {
  expect(steady(400).next(all(3200), 5000)).toEqual(all(500));
});

test("a change of a steady speed is due at once, and the rest of its ramp every 100 ms", () => {
  const ramp = steady(400);
  expect([ramp.dueAt(all(400)), ramp.dueAt(all(800))]).toEqual([100, 0]);
  expect(ramp.next(all(800), 30)).toEqual(all(430));
  expect(ramp.dueAt(all(800))).toBe(130);
});

test("a stop is due at once, and sends plain zeros while the setpoints fall by 200 rpm a frame", () => {
  const ramp = steady(-500);
  expect(ramp.dueAt(ZEROS)).toBeLessThanOrEqual(0);
  expect([ramp.next(ZEROS, 30), ramp.setpoints, ramp.zeroFrames]).toEqual([ZEROS, all(-300), 1]);
  expect([ramp.dueAt(ZEROS), ramp.dueAt(all(400))]).toEqual([130, 30]);
});

test("a stop waits for the period only if the last frame slowed all four wheels", () => {
  const slowing = steady(1000);
  slowing.next(all(100), 100);
  expect(slowing.dueAt(ZEROS)).toBe(200);
  const turning = steady(1000);
  turning.next([100, 1000, 1000, 100], 100);
  expect(turning.dueAt(ZEROS)).toBeLessThanOrEqual(100);
});

test.each([2000, 500])("braking at %d rpm/s, the zero after a tap comes 100 ms after the last", (braking) => {
  const ramp = steady(1000, { ...LIMITS, braking });
  ramp.next(ZEROS, 100);
  ramp.next(all(1000), 120);
  expect(ramp.dueAt(ZEROS)).toBe(200);
});

test("a lower braking limit spaces the zero frames out", () => {
  const ramp = steady(1000, { acceleration: 1000, braking: 500 });
  ramp.next(ZEROS, 100);
  expect(ramp.dueAt(ZEROS)).toBe(500);
});

test("after a restart any frame is due at once, and the zeros are counted again", () => {
  const ramp = braking();
  ramp.restart();
  expect(Math.max(ramp.dueAt(ZEROS), ramp.dueAt(all(400)))).toBeLessThanOrEqual(0);
  expect(ramp.zeroFrames).toBe(0);
});
