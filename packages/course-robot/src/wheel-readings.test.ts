import { expect, test } from "vitest";
import { ContinuousYaw, WheelPositions } from "./wheel-readings.ts";

test("a long gap between reports adds nothing to the wheels' positions", () => {
  const wheels = new WheelPositions(1);
  for (const seconds of [1, 1.25, 9]) wheels.add([4], seconds);
  expect(wheels.positions).toEqual([1]);
});

test("the heading does not jump when the board restarts", () => {
  const yaw = new ContinuousYaw();
  const reports = [
    { boardYaw: 1, seconds: 0 },
    { boardYaw: 0, seconds: 0.05 },
    { boardYaw: 2, seconds: 0.1 },
    { boardYaw: 2.5, seconds: 1 },
    // A gap, and then a yaw of zero: the board has restarted.
    { boardYaw: 0, seconds: 2 },
    { boardYaw: 0.25, seconds: 2.05 },
  ];
  expect(reports.map(({ boardYaw, seconds }) => yaw.next(boardYaw, seconds))).toEqual([
    1, 0, 2, 2.5, 2.5, 2.75,
  ]);
});
