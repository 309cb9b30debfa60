import { encode } from "fast-png";
import { expect, test } from "vitest";
import { CourseRobot, Room, readMapImage, readMapSettings } from "./index.ts";

const START = { x: 0, y: 0, theta: 0 };
const settings = (more = "") =>
  readMapSettings(Buffer.from(`image: a\r\nresolution:\t1\r\norigin: [-0.5, -0.5, 0]\r\n${more}`));
const PIXELS = [254, 205, 254, 254, 254, 0];
const PGM = Buffer.from([...Buffer.from("P5\n# made by hand\n3 2\n255\n"), ...PIXELS]);
const room = new Room(readMapImage(PGM, settings()));

test("a map's last row lies at its origin, in every format", () => {
  const rgb = encode({
    width: 3,
    height: 2,
    channels: 3,
    data: Uint8Array.from(PIXELS.flatMap((grey) => [grey, grey, grey])),
  });
  for (const image of [PGM, rgb, Buffer.from(`P2 3 2 255\r\n${PIXELS.join(" ")}`)])
    expect([...readMapImage(image, settings()).cells]).toEqual([0, 0, 100, 0, 0, 0]);
  expect([...readMapImage(PGM, settings("negate: 1")).cells]).toEqual([100, 100, 0, 100, 100, 100]);
});

test("a broken map names its fault", () => {
  expect(() => readMapImage(PGM.subarray(0, -1), settings())).toThrow("ends after 5 of 6 pixels");
  expect(() => readMapSettings(Buffer.from("image: a\nresolution: 0,05"))).toThrow(
    "resolution must be a number",
  );
});

test("a ray ends at the wall's face", () => {
  expect([0, 0.2, Math.PI].map((theta) => room.cast({ ...START, theta }, 12))).toEqual([
    1.5,
    expect.closeTo(1.5 / Math.cos(0.2)),
    Infinity,
  ]);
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
