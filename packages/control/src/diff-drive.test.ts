import { expect, test } from "vitest";
import { DeadReckoning, forwardKinematics, inverseKinematics } from "./diff-drive.ts";

test("odometry follows an arc exactly, in one step or many", () => {
  const geometry = { separation: 0.2, leftRadius: 0.05, rightRadius: 0.04 };
  expect(inverseKinematics({ linear: 1, angular: 2 }, geometry)).toEqual({
    left: 16,
    right: expect.closeTo(30),
  });
  for (const steps of [1, 50]) {
    const reckoning = new DeadReckoning(10);
    const share = Math.PI / 2 / steps;
    for (let step = 0; step < steps; step++)
      reckoning.add(
        forwardKinematics(inverseKinematics({ linear: 2 * share, angular: share }, geometry), geometry),
        share,
      );
    expect(Object.values(reckoning.pose)).toEqual(
      [2, 2, Math.PI / 2].map((value) => expect.closeTo(value, 9)),
    );
    expect(reckoning.speed).toEqual({ linear: expect.closeTo(2), angular: expect.closeTo(1) });
  }
});
