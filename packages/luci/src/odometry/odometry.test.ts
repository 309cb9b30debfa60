import { resolveParameters } from "@bogie/core/parameter-specs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EncoderOdometry } from "./odometry.ts";
import { ODOMETRY_PARAMETERS } from "./parameters.ts";

const DEGREES_PER_METRE = (360 * 2.38462) / 1.0373;
const WHEEL_BASE = 0.5065;
const shaftAngle = (metres) => (((metres * DEGREES_PER_METRE + 350) % 360) + 360) % 360;

/** `wheels` gives the metres that each has gone at a time in seconds. Samples come every 14 ms. */
function runOdometry(wheels, seconds, { isLost = (_) => false, clock = (ms) => ms + 5000, given = {} } = {}) {
  const odometry = new EncoderOdometry(resolveParameters(ODOMETRY_PARAMETERS, given));
  const speeds = [];
  for (let ms = 0; ms <= seconds * 1000; ms += 14) {
    if (isLost(ms)) continue;
    const [left, right] = wheels(ms / 1000);
    odometry.step(
      { left_angle: shaftAngle(-left), right_angle: shaftAngle(right), edge_timestamp: clock(ms) },
      ms,
    );
    if (ms > 0) speeds.push(odometry.speed);
  }
  return Object.assign(odometry, { speeds: [Math.min(...speeds), Math.max(...speeds)] });
}

const arc = (speed, turnRate) => (t) =>
  [-1, 1].map((side) => (speed + (side * turnRate * WHEEL_BASE) / 2) * t);
const near = (value) => expect.closeTo(value, 6);
const at = (x, y, theta) => ({ x: near(x), y: near(y), theta: near(theta) });

test("straight lines, turns on the spot and arcs end where geometry says, across many wraps", () => {
  expect(runOdometry(arc(1, 0), 7).pose).toEqual(at(7, 0, 0));
  expect(runOdometry(arc(-0.3, 0), 7).pose).toEqual(at(-2.1, 0, 0));
  expect(runOdometry(arc(0, 0.5), 7).pose).toEqual(at(0, 0, 3.5 - 2 * Math.PI));
  const { pose, speed, turnRate } = runOdometry(arc(0.8, -0.4), 7);
  expect(pose).toEqual(at(2 * Math.sin(2.8), -2 * (1 - Math.cos(2.8)), -2.8));
  expect([speed, turnRate]).toEqual([near(0.8), near(-0.4)]);
});

test("the encoders' directions are a parameter", () => {
  expect(runOdometry(arc(1, 0), 7, { given: { encoder_signs: [1, -1] } }).pose).toEqual(at(-7, 0, 0));
});

test("lost samples cause no error at a steady speed, even for whole turns of the encoders", () => {
  fc.assert(
    fc.property(fc.integer({ min: 14, max: 1900 }), (gapMs) => {
      const { pose, speeds } = runOdometry(arc(1, 0.3), 7, {
        isLost: (ms) => ms > 1000 && ms < 1000 + gapMs,
      });
      expect(pose).toEqual(at(Math.sin(2.1) / 0.3, (1 - Math.cos(2.1)) / 0.3, 2.1));
      expect(speeds).toEqual([near(1), near(1)]);
    }),
    { seed: 6, numRuns: 30 },
  );
});

test("a stop during a gap is found from the speed after it", () => {
  // 1 m/s for a second, and then braking at 1 m/s².
  const distance = (t) => {
    if (t < 1) return t;
    return t < 2 ? t - (t - 1) ** 2 / 2 : 1.5;
  };
  const braking = (t) => [distance(t), distance(t)];
  expect(runOdometry(braking, 3, { isLost: (ms) => ms > 1000 && ms < 2000 }).pose).toEqual(at(1.5, 0, 0));
});

test("a gap too long to bridge is counted, and invents no travel", () => {
  const { pose, counts } = runOdometry((t) => Array(2).fill(Math.min(t, 1.1)), 35, {
    isLost: (ms) => ms > 1000 && ms < 30_000,
  });
  expect([pose, counts.uncertainGaps]).toEqual([at(1.1, 0, 0), 1]);
  expect(runOdometry(arc(1, 0), 7, { isLost: (ms) => ms > 1000 && ms < 1400 }).counts).toMatchObject({
    gaps: 1,
    uncertainGaps: 0,
  });
});

test.each([
  ["passes 16 bits", (ms) => ms + 62_000, 0],
  ["wraps at 32 bits", (ms) => (ms + 2 ** 32 - 3000) % 2 ** 32, 0],
  ["restarts", (ms) => (ms < 3000 ? ms + 800_000 : ms - 3000), 1],
  ["restarts after 40 days", (ms) => (ms < 3000 ? ms + 3_456_000_000 : ms - 3000), 1],
  ["is never filled in", () => 0, 0],
])("a timestamp that %s disturbs neither pose nor speed", (_, clock, restarts) => {
  const { pose, speeds, counts } = runOdometry(arc(1, 0), 7, { clock });
  expect([pose, speeds, counts.restarts]).toEqual([at(7, 0, 0), [near(1), near(1)], restarts]);
});

test("a board that is silent while it restarts loses no travel", () => {
  const isLost = (ms) => ms > 3000 && ms < 3800;
  expect(
    runOdometry(arc(1, 0), 7, { isLost, clock: (ms) => (ms < 3500 ? ms + 9000 : ms - 3500) }).pose,
  ).toEqual(at(7, 0, 0));
});

test("a repeated sample and one that is not finite change nothing", () => {
  const odometry = runOdometry(arc(1, 0), 7);
  const last = { left_angle: shaftAngle(-7), right_angle: shaftAngle(7), edge_timestamp: 12_000 };
  expect(odometry.step({ ...last, left_angle: NaN }, 7001)).toBe(false);
  expect(odometry.step(last, 7002)).toBe(true);
  expect([odometry.pose, odometry.speed, odometry.counts.refused]).toEqual([at(7, 0, 0), near(1), 1]);
});
