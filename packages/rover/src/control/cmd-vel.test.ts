import { expect, test } from "vitest";
import { driving, start, twist } from "./controller.fixture.ts";

function autonomous() {
  const rig = start();
  const cruise = (value, ms, pad = {}) =>
    rig.repeat(ms, () => {
      if (pad) rig.send(pad);
      rig.velocity(value);
    });
  cruise(twist(0.1), 1000);
  expect(rig.speed()).toBe(0);
  cruise(twist(0.1), 300, { home_button: 1 });
  cruise(twist(0.1), 300);
  expect(rig.speed()).toBeCloseTo(159.15);
  return { ...rig, cruise };
}

test("cmd_vel keeps its curve within the gear, with the wheels straight", () => {
  const { cruise, published } = autonomous();
  cruise(twist(6, 5), 100);
  expect(published.at(-1)).toMatchObject({
    speeds: [400, 200, 200, 400],
    angles: Array(4).fill(Math.PI / 2),
  });
});

test.each([
  ["Home again", null, (rig) => rig.send({ home_button: 1 })],
  ["any other button", null, (rig) => rig.send({ square_button: 1 })],
  ["an unarmed sender's stick", null, (rig) => rig.send({ r_stick_y: 1 }, "b")],
  ["a lost operator", "input timed out", (rig) => rig.cruise(twist(0.1), 200, null)],
  ["NaN", "invalid cmd_vel", (rig) => rig.velocity(twist(0.1, Number.NaN))],
  ["an overflow", "invalid cmd_vel", (rig) => rig.velocity(twist(1e308))],
  ["silence", "cmd_vel timed out", (rig) => rig.hold({}, 400)],
  ["a late message", "stale cmd_vel", (rig) => rig.velocity(twist(0.1), "nav", 600)],
])("cmd_vel is ended by %s, until it is enabled anew", (_, lastStop, play) => {
  const rig = autonomous();
  play(rig);
  expect(rig.speed()).toBe(0);
  rig.cruise(twist(0), 1000);
  rig.cruise(twist(0.1), 1000);
  expect([rig.speed(), rig.status()]).toMatchObject([0, { autonomous: false, stop: null, lastStop }]);
});

test("cmd_vel may pause after a zero, and has one sender at a time", () => {
  const rig = autonomous();
  rig.velocity(twist(-1), "other");
  expect(rig.speed()).toBeGreaterThan(0);
  rig.velocity(twist(0));
  rig.hold({}, 3000);
  rig.velocity(twist(-1), "other");
  expect(rig.speed()).toBe(-400);
});

test("only the driver's Home enables cmd_vel, and anyone's ends it", () => {
  const rig = autonomous();
  for (const pad of [{}, { home_button: 1 }]) rig.send(pad, "b");
  expect(rig.status().autonomous).toBe(false);
  for (const pad of [{}, { home_button: 1 }]) rig.send(pad, "b");
  expect(rig.status().autonomous).toBe(false);
});

test("a stale cmd_vel at rest is dropped without a stop", () => {
  const rig = autonomous();
  rig.velocity(twist(0));
  rig.velocity(twist(0.1), "nav", 500);
  expect([rig.speed(), rig.status().autonomous]).toEqual([0, true]);
});

test("while cmd_vel is disabled, even an invalid one does not disturb the driver", () => {
  const rig = driving();
  rig.velocity(twist(-1));
  rig.velocity(twist(Number.NaN));
  expect([rig.speed(), rig.status().stop]).toEqual([400, null]);
});

test.each([
  [1, [400, 0, 0, 400]],
  [-1, [0, 400, 400, 0]],
])("a turn of %d rad/s about one side's wheels drives the other side", (turn, speeds) => {
  const rig = autonomous();
  rig.velocity(twist(0.4, turn));
  expect(rig.published.at(-1).speeds).toEqual(speeds);
});

test("cmd_vel expires by when it was sent, not by when it came", () => {
  const rig = autonomous();
  rig.velocity(twist(0.1), "nav", 400);
  rig.hold({}, 110, 10);
  expect([rig.speed(), rig.status().stop]).toEqual([0, "cmd_vel timed out"]);
});
