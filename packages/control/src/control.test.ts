import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DeadReckoning, forwardKinematics, inverseKinematics } from "./diff-drive.ts";
import { Mux } from "./mux.ts";
import { SpeedLimiter } from "./speed-limiter.ts";
import { TwistKeys, twistOfJoy } from "./teleop.ts";

const limiter = (limits) => new SpeedLimiter((name) => limits[name] ?? Number.NaN);
const run = (each, wanted, steps) => Array.from({ length: steps }, () => +each.step(wanted, 0.1).toFixed(9));

describe("limits", () => {
  test("none passes a command as it is", () => expect(run(limiter({}), -7, 1)).toEqual([-7]));

  test("braking has its own, which is mirrored in reverse", () => {
    const each = limiter({
      max_velocity: 0.3,
      min_velocity: -0.2,
      max_acceleration: 1,
      max_deceleration: -2,
    });
    expect(run(each, 5, 4)).toEqual([0.1, 0.2, 0.3, 0.3]);
    expect(run(each, 0, 3)).toEqual([0.1, 0, 0]);
    expect(run(each, -5, 3)).toEqual([-0.1, -0.2, -0.2]);
    expect(run(each, 0, 1)).toEqual([0]);
  });

  test("one that could never brake is refused", () => {
    expect(() => limiter({ max_deceleration: 1 })).toThrow("max_deceleration must be negative");
    expect(() => limiter({ max_acceleration: 0 })).toThrow("must be positive");
  });

  test("whatever is commanded they hold, and a zero then ends at rest", () => {
    const commands = fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { maxLength: 60 });
    const check = (wanted, max_jerk) => {
      const each = limiter({ max_velocity: 1, max_acceleration: 2, max_jerk });
      let before = 0;
      for (const command of [...wanted, ...Array(200).fill(0)]) {
        const speed = each.step(command, 0.05);
        expect(Math.abs(speed) <= 1 && Math.abs(speed - before) <= 0.1 + 1e-9).toBe(true);
        before = speed;
      }
      expect(before).toBe(0);
    };
    fc.assert(fc.property(commands, fc.constantFrom(Number.NaN, 2, 20), check), { seed: 1, numRuns: 50 });
  });

  test("jerk bends the start", () => expect(run(limiter({ max_jerk: 1 }), 5, 3)).toEqual([0.01, 0.03, 0.06]));
});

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

describe("the mux", () => {
  const entry = (name, priority, timeoutMs = 500) => ({ name, priority, timeoutMs });
  function start(locks = []) {
    const mux = new Mux([entry("nav", 10), entry("twin", 10), entry("pad", 100), entry("off", 0)], locks);
    return { mux, input: (name, now, sentMs = now) => mux.input(name, { sender: name, sentMs }, now) };
  }

  test("passes the top priority, the first of a tie, and never priority 0", () => {
    const { input } = start();
    const passed = [
      ["off", 0],
      ["twin", 1],
      ["nav", 2],
      ["twin", 3],
      ["pad", 4],
      ["nav", 503],
      ["nav", 504],
    ];
    expect(passed.map(([name, now]) => input(name, now))).toEqual([
      false,
      true,
      true,
      false,
      true,
      false,
      true,
    ]);
  });

  test("asks for one zero when its input ends, and ignores what sat in a queue", () => {
    const { mux, input } = start();
    input("nav", 0);
    expect([mux.wakeAt, mux.takeStop(499), mux.takeStop(500), mux.takeStop(501)]).toEqual([
      500,
      undefined,
      "nav has ended",
      undefined,
    ]);
    expect(input("nav", 900, 100)).toBe(false);
  });

  test("a lock holds while true or silent, and only below its priority", () => {
    const { mux, input } = start([entry("hold", 100, 200)]);
    expect(input("nav", 0)).toBe(false);
    mux.lock("hold", false, 0);
    expect([input("nav", 1), mux.wakeAt, mux.takeStop(200)]).toEqual([
      true,
      200,
      "nav is locked out by hold",
    ]);
    mux.lock("hold", true, 201);
    expect([input("nav", 202), input("pad", 203)]).toEqual([false, true]);
  });
});

test("the keyboard reverses like a car, keeps its motion while it scales, and stops at any other key", () => {
  const keys = new TwistKeys(0.5, 1);
  const after = (key) => {
    keys.press(key);
    return [keys.twist.linear.x, keys.twist.linear.y, keys.twist.angular.z];
  };
  expect([..."mwJ!"].map(after)).toEqual([
    [-0.5, 0, -1],
    [-0.55, 0, -1],
    [0, 0.55, 0],
    [0, 0, 0],
  ]);
});

test("a pad drives only with its button, and turbo suffices alone", () => {
  const axis = (index) => ({ index, scale: 0.5, turboScale: 2 });
  const mapping = {
    requiresEnable: true,
    enableButton: 0,
    turboButton: 1,
    invertsReverse: true,
    linear: [axis(0)],
    angular: [axis(-1), axis(9), axis(1)],
  };
  const twistAt = (buttons) => twistOfJoy({ axes: [-1, 0.5], buttons }, mapping);
  expect(twistAt([0, 0])).toBeUndefined();
  expect(twistAt([1, 0])).toEqual({ linear: { x: -0.5, y: 0, z: 0 }, angular: { x: 0, y: 0, z: -0.25 } });
  expect(twistAt([0, 1]).linear.x).toBe(-2);
});
