import { expect, test } from "vitest";
import { start, THROTTLE, twist } from "./controller.fixture.ts";

/** A controller that needs no operator. `cruise` sends `cmd_vel` and the firmware's status, but no gamepad input. */
function unattended() {
  const rig = start({ require_operator: false });
  rig.firmware();
  const cruise = (ms) =>
    rig.repeat(ms, () => {
      rig.firmware();
      rig.velocity(twist(0.2));
    });
  return { ...rig, cruise, enable: () => rig.controller.enableAutonomy(rig.now()) };
}

test("by default cmd_vel cannot be enabled without a pad", () => {
  expect(start().controller.enableAutonomy(0)).toBe("an operator is required");
});

test("it moves nothing until it is enabled", () => {
  const { cruise, enable, speed, status } = unattended();
  cruise(1000);
  expect(speed()).toBe(0);
  expect(enable()).toBeUndefined();
  cruise(1000);
  expect([speed(), status()]).toMatchObject([
    expect.closeTo(318, 0),
    { stop: null, autonomous: true, driver: null },
  ]);
});

test("enabling it again does not interrupt a drive", () => {
  const { cruise, enable, speed, wait } = unattended();
  enable();
  cruise(1000);
  expect(enable()).toBeUndefined();
  wait(100);
  expect(speed()).toBeCloseTo(318, 0);
});

test("enabled by Home, it drives on while the pad goes and comes back", () => {
  const { hold, send, cruise, speed, repeat, velocity } = unattended();
  hold({}, 600);
  send({ home_button: 1 });
  cruise(2000);
  repeat(1000, () => {
    velocity(twist(0.2));
    send({});
  });
  expect(speed()).toBeGreaterThan(0);
});

test.each([
  ["a silent planner", (rig) => rig.wait(500), "cmd_vel timed out"],
  ["a NaN", (rig) => rig.velocity(twist(Number.NaN)), "invalid cmd_vel"],
  ["a button of a pad that is not armed", (rig) => rig.send(THROTTLE), "no input yet"],
  ["a broken stick", (rig) => rig.send({ l_stick_x: Number.NaN }), "invalid input"],
  ["Select", (rig) => rig.send({ select_button: 1 }), "emergency stop"],
  ["a stop of the firmware's", (rig) => rig.firmware({ stops: 1 }), "firmware stopped"],
  [
    "a shutdown",
    (rig) => {
      rig.controller.shutDown();
      rig.step();
    },
    "shutting down",
  ],
])("%s stops it at once, and it stays stopped", (_, fault, reason) => {
  const rig = unattended();
  rig.enable();
  rig.cruise(500);
  fault(rig);
  expect([rig.speed(), rig.status().stop]).toEqual([0, reason]);
  rig.cruise(2000);
  expect(rig.speed()).toBe(0);
});

test("it cannot be enabled under an emergency stop, or against a driver", () => {
  const { hold, send, enable } = unattended();
  hold({}, 600);
  send(THROTTLE);
  expect(enable()).toBe("an operator is driving");
  send({ select_button: 1 });
  expect(enable()).toBe("emergency stop");
});

test("a gap in cmd_vel counts even if no timer ran during it", () => {
  const { enable, cruise, skip, velocity, speed, status } = unattended();
  enable();
  cruise(500);
  skip(1000);
  velocity(twist(0.2));
  expect([speed(), status().stop]).toEqual([0, "cmd_vel timed out"]);
});

test("it cannot be enabled between an emergency stop and the next step", () => {
  const { controller, enable } = unattended();
  controller.emergencyStop(0);
  expect(enable()).toBe("emergency stop");
});
