import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SpeedLimiter } from "./speed-limiter.ts";

const limiterWith = (limits) => new SpeedLimiter((name) => limits[name] ?? Number.NaN);
const run = (limiter, wanted, steps) =>
  Array.from({ length: steps }, () => +limiter.step(wanted, 0.1).toFixed(9));

describe("limits", () => {
  test("without limits a command passes unchanged", () => expect(run(limiterWith({}), -7, 1)).toEqual([-7]));

  test("braking has its own limit, which is mirrored in reverse", () => {
    const limiter = limiterWith({
      max_velocity: 0.3,
      min_velocity: -0.2,
      max_acceleration: 1,
      max_deceleration: -2,
    });
    expect(run(limiter, 5, 4)).toEqual([0.1, 0.2, 0.3, 0.3]);
    expect(run(limiter, 0, 3)).toEqual([0.1, 0, 0]);
    expect(run(limiter, -5, 3)).toEqual([-0.1, -0.2, -0.2]);
    expect(run(limiter, 0, 1)).toEqual([0]);
  });

  test("a limit that would prevent braking or starting is refused", () => {
    expect(() => limiterWith({ max_deceleration: 1 })).toThrow("max_deceleration must be negative");
    expect(() => limiterWith({ max_acceleration: 0 })).toThrow("must be positive");
  });

  test("the limits hold for any commands, and a zero command ends at rest", () => {
    const commands = fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { maxLength: 60 });
    const check = (wanted, max_jerk) => {
      const limiter = limiterWith({ max_velocity: 1, max_acceleration: 2, max_jerk });
      let before = 0;
      for (const command of [...wanted, ...Array(200).fill(0)]) {
        const speed = limiter.step(command, 0.05);
        expect(Math.abs(speed) <= 1 && Math.abs(speed - before) <= 0.1 + 1e-9).toBe(true);
        before = speed;
      }
      expect(before).toBe(0);
    };
    fc.assert(fc.property(commands, fc.constantFrom(Number.NaN, 2, 20), check), { seed: 1, numRuns: 50 });
  });

  test("a jerk limit makes the acceleration build up gradually", () =>
    expect(run(limiterWith({ max_jerk: 1 }), 5, 3)).toEqual([0.01, 0.03, 0.06]));
});
