import { expect, test } from "vitest";
import { DRIVE_ORDER, ZEROS } from "../wheels.ts";
import { RestDetector } from "./rest-detector.ts";
import { telemetryWith } from "./telemetry.fixture.ts";

/** Zero frame number n is sent at n times 100 ms. */
function braking() {
  const rig = telemetryWith({ faults: 0 });
  const detector = new RestDetector(rig.telemetry);
  let zeroFrames = 0;
  return {
    ...rig,
    detector,
    brakeUntil(count) {
      while (zeroFrames < count) {
        zeroFrames++;
        detector.record(ZEROS, zeroFrames, zeroFrames * 100);
        detector.update(zeroFrames);
      }
    },
    read(rpm, wheels = DRIVE_ORDER) {
      for (const wheel of wheels) rig.report(wheel, "speed", rpm, zeroFrames * 100);
      detector.update(zeroFrames);
    },
  };
}

test("readings of zero show rest only from the tenth zero frame on", () => {
  const { detector, brakeUntil, read } = braking();
  brakeUntil(9);
  read(0);
  brakeUntil(10);
  expect([detector.resting, detector.seenToRest("RF")]).toEqual([false, false]);
  read(0, ["RF", "LF", "LB"]);
  expect([detector.resting, detector.seenToRest("RF")]).toEqual([false, true]);
  read(0);
  expect(detector.resting).toBe(true);
});

test("motors that give no speed are presumed at rest after 20 zero frames, but not seen to rest", () => {
  const { detector, brakeUntil } = braking();
  brakeUntil(19);
  expect(detector.resting).toBe(false);
  brakeUntil(20);
  expect([detector.resting, detector.seenToRest("RF")]).toEqual([true, false]);
});

test("a motor that reads a speed is never at rest, unless it has a fault", () => {
  const { detector, brakeUntil, read, report } = braking();
  brakeUntil(30);
  read(200, ["LB"]);
  expect(detector.resting).toBe(false);
  report("LB", "faults", 0x40);
  brakeUntil(31);
  expect(detector.resting).toBe(true);
});

test("the speeds in doubt are polled from the tenth frame to the 19th, and everything once at rest", () => {
  const { brakeUntil, read, takeUrgent } = braking();
  brakeUntil(9);
  expect(takeUrgent()).toEqual([]);
  brakeUntil(10);
  expect(takeUrgent()).toEqual(["LB speed", "LF speed", "RB speed", "RF speed"]);
  read(0);
  expect(takeUrgent()).toHaveLength(12);
  read(0);
  read(200, ["LB"]);
  brakeUntil(19);
  expect(takeUrgent()).toEqual(["LB speed"]);
  brakeUntil(20);
  expect(takeUrgent()).toEqual([]);
});

test("a speed ends the rest, and only the wheels that got it are no longer seen to rest", () => {
  const { detector, brakeUntil, read } = braking();
  brakeUntil(10);
  read(0);
  detector.record([0, 100, 0, 0], 0, 1100);
  detector.update(0);
  expect(detector.resting).toBe(false);
  expect(DRIVE_ORDER.map((wheel) => detector.seenToRest(wheel))).toEqual([true, false, true, true]);
});

test("after a reset, earlier readings do not show rest", () => {
  const { detector, brakeUntil, read } = braking();
  brakeUntil(10);
  read(0);
  detector.reset();
  expect([detector.resting, detector.seenToRest("RF")]).toEqual([false, true]);
  brakeUntil(11);
  expect(detector.resting).toBe(false);
});
