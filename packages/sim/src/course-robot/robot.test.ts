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
