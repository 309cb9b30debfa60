// Dead reckoning from the firmware's expected speeds against the simulated rover, in simulated time.

import { moveAlongArc, ORIGIN, wrapAngle } from "@bogie/geometry";
import { bodyMotion } from "@bogie/rover/odometry";
import { describe, expect, test } from "vitest";
import { all, start } from "./firmware-rig.ts";

const SIMULATED = { track: 0.8, wheelbase: 0.9, metresPerMotorTurn: 0.0375 };

/** The odometry's errors after a start, a drive and a stop, in metres and radians. */
function errorsOfDrive([right, left], restMs, escOptions) {
  const { firmware, run, rover } = start({}, escOptions);
  let pose = ORIGIN;
  const follow = (ms, speeds) => {
    for (let elapsed = 0; elapsed < ms; elapsed += 100) {
      const { ahead, turn } = bodyMotion(firmware.expectedRpm, all(Math.PI / 2), SIMULATED);
      pose = moveAlongArc(pose, ahead / 10, turn / 10);
      run(100, speeds);
    }
  };
  run(restMs, all(0));
  follow(4000, [right, left, left, right]);
  follow(4000, all(0));
  const { north, east, yaw } = rover.state().pose;
  return {
    position: Math.hypot(pose.x - north, pose.y + east),
    heading: Math.abs(wrapAngle(pose.theta - (yaw * Math.PI) / 180)),
  };
}

describe.each([
  { coldStart: false, metres: 0.15, radians: 0.03 },
  // A motor that aligns stands still for 0.7 s.
  { coldStart: true, metres: 0.25, radians: 0.08 },
])("with coldStart $coldStart", ({ coldStart, metres, radians }) => {
  test.each([
    [384, 256],
    [3200, 3200],
    [400, -400],
    [2000, 1200],
  ])("a drive at %d and %d rpm is followed, wherever it falls among the polls", (...speeds) => {
    for (let restMs = 2000; restMs < 3400; restMs += 137) {
      const { position, heading } = errorsOfDrive(speeds, restMs, { coldStart });
      expect(position).toBeLessThan(metres);
      expect(heading).toBeLessThan(radians);
    }
  });
});

test("a speed too slow for the ESCs counts as zero, and a silent motor's speed is unknown", () => {
  const rig = start();
  rig.run(300, all(0));
  rig.run(3000, [400, 40, 400, 400]);
  expect(rig.firmware.expectedRpm).toEqual([400, 0, 400, 400]);
  rig.hears = () => false;
  rig.run(2000, all(400));
  expect(rig.firmware.expectedRpm).toEqual(all(Number.NaN));
});
