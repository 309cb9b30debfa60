import { expect, test } from "vitest";
import { ZEROS } from "../wheels.ts";
import { Pacer } from "./pacer.ts";

const MOVING = { speeds: [400, 400, 400, 400], angles: undefined, acknowledge: false };
const STEERING = { ...MOVING, angles: [1, 1, 1, 1], acknowledge: true };

/** A pacer that has published a moving command at time 0. */
function started(rateHz) {
  const pacer = new Pacer(rateHz, 0);
  pacer.offer(MOVING, "periodic", 0);
  return pacer;
}

test.each([
  ["a timer that is a little late keeps the schedule", "periodic", 124, 200],
  ["a timer that is a quarter period late restarts it", "periodic", 125, 225],
  ["a change restarts it", "change", 110, 210],
  ["without input the rate falls to 5 Hz", "idle", 100, 300],
])("at 10 Hz, %s", (_, reason, now, dueAt) => {
  const pacer = started(10);
  expect([pacer.offer(MOVING, reason, now), pacer.dueAt]).toEqual([MOVING, dueAt]);
});

test("at 5 Hz a stop goes out at once, without the angles that were waiting", () => {
  const pacer = started(5);
  expect(pacer.offer(STEERING, "change", 10)).toBeUndefined();
  const stop = pacer.offer({ ...MOVING, speeds: ZEROS }, "stop", 20);
  expect(stop).toEqual({ speeds: ZEROS, angles: undefined, acknowledge: true });
});

test("a restored pacer publishes what was waiting, and no sooner", () => {
  const pacer = started(5);
  pacer.offer(STEERING, "change", 10);
  const copy = new Pacer(5, 10);
  copy.restore(pacer.save());
  expect([copy.offer(MOVING, "periodic", 199), copy.offer(MOVING, "periodic", 200)]).toEqual([
    undefined,
    STEERING,
  ]);
});
