import { expect, test } from "vitest";
import { Room } from "../world/room.ts";
import { CourseRobot } from "./index.ts";

const START = { x: 0, y: 0, theta: 0 };
/** There is a wall 1.5 m ahead of the start. */
const room = new Room({
  width: 3,
  height: 1,
  resolution: 1,
  origin: { x: -0.5, y: -0.5, theta: 0 },
  cells: Int8Array.of(0, 0, 100),
});

const run = (robot, steps) => Array.from({ length: steps }, () => robot.step().wheels).join("");

test("the wheels turn on without a command, and spin against a wall", () => {
  const robot = new CourseRobot(room, { seed: 1, noise: 0, start: START });
  robot.receive("<10.00\t10.00>\n");
  expect(run(robot, 400)).toMatch(/<state:10.00\t10.00>\r\n<imu:0.00\t0.00\t0.00>\r\n$/);
  expect([robot.pose.x, robot.contacts]).toEqual([expect.closeTo(1.35, 1), 1]);
});

test("a seed decides the noise", () => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    run(new CourseRobot(room, { seed, noise: 1, start: START }), 10),
  );
  expect([first === again, first === other]).toEqual([true, false]);
});

test("a command may be split anywhere, and a malformed one is ignored", () => {
  const robot = new CourseRobot(room, { seed: 1, noise: 0, start: START });
  for (const character of "noise<9<2.00\t-2.00>\n<nan\t1><1><1\t1\r\n>") robot.receive(character);
  expect(run(robot, 80)).toMatch(/<state:2.00\t-2.00>\r\n<imu:[^>]*>\r\n$/);
  expect(robot.motion).toEqual({ linear: 0, angular: expect.closeTo((4 * 0.033) / 0.17) });
});

test("the lidar answers requests, and scans until the next one", () => {
  const { lidar } = new CourseRobot(room, { seed: 1, noise: 0, start: START });
  const ask = (request) => Buffer.from(lidar.receive([0xa5, request])).toString("hex");
  expect(ask(0x52)).toBe("a55a0300000006000000");
  expect(ask(0x20)).toBe("a55a0500004081");
  // Quality 15, 63/64 of a degree, and 1,000 mm.
  expect(lidar.step(0.5, () => 1)).toEqual([0x3e, 0x7f, 0x00, 0xa0, 0x0f]);
  expect(ask(0x25)).toBe("");
  expect(lidar.step(25, () => 1)).toEqual([]);
});
