import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDriveControl } from "./control-law.ts";

const { sequences } = JSON.parse(
  readFileSync(new URL("../../../../test/vectors/rover-drive.json", import.meta.url), "utf8"),
);
const asFloat32 = (pad) =>
  pad && Object.fromEntries(Object.entries(pad).map(([k, v]) => [k, Math.fround(v)]));

function replay(name, parameters = { pivot_rpm: 3200 }) {
  const control = createDriveControl(parameters);
  return sequences
    .find((sequence) => sequence.name === name)
    .ticks.map((tick) => ({
      ...control.step(asFloat32(tick.in), 0.2),
      gear: control.gear,
      mode: control.mode,
    }));
}

test.each(sequences)("gives the original's output for $name", ({ name, ticks, firstDefectTick }) => {
  const outputs = replay(name);
  ticks.slice(0, firstDefectTick ?? undefined).forEach((tick, index) => {
    expect(outputs[index], `tick ${index}`).toEqual({
      speeds: tick.speeds.map((rpm) => expect.closeTo(rpm, 3)),
      angles: tick.angles?.map((radians) => expect.closeTo(radians, 6)),
      acknowledge: tick.ack,
      gear: tick.gear,
      mode: tick.tank ? "tank" : "standard",
    });
  });
});

describe("unlike the original", () => {
  test("a straight-wheel pivot runs the two sides against each other, at the gear's speed", () => {
    const outputs = replay("pivot-straight", {});
    expect(outputs[1].speeds).toEqual([400, -400, -400, 400]);
    expect(outputs[4].speeds).toEqual([-400, 400, 400, -400]);
  });

  test("Triangle, L2 and R2 act once however long they are held", () => {
    const outputs = replay("held-buttons");
    expect(outputs.slice(1, 5).map(({ gear }) => gear)).toEqual([2, 2, 2, 2]);
    expect(outputs.slice(12, 15).map(({ gear }) => gear)).toEqual([1, 1, 1]);
    expect(outputs.slice(16).map(({ mode }) => mode)).toEqual(Array(6).fill("tank"));
  });

  test("no input is zero at once, and leaves nothing to coast on", () => {
    const speeds = replay("link-lost").map((output) => output.speeds[0]);
    expect(speeds.slice(5)).toEqual([800, ...Array(15).fill(0)]);
  });

  test("no throttle builds up in tank mode", () => {
    expect(replay("hidden-throttle")[12].speeds[0]).toBeCloseTo(157.73, 1);
  });

  test("no throttle builds up during a pivot", () => {
    const control = createDriveControl({ gear_rpm: [3200] });
    control.step({ x_button: 1, l1_button: 1 }, 5);
    expect(control.step({}, 0.01).speeds).toEqual([0, 0, 0, 0]);
  });
});

test("the speeds do not depend on how time is cut into steps", () => {
  const button = fc.constantFrom(0, 1);
  const pad = fc.record({ x_button: button, o_button: button, r2_button: button, l2_button: button });
  const holds = fc.array(fc.tuple(pad, fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 40 })), {
    maxLength: 30,
  });
  fc.assert(
    fc.property(holds, (script) => {
      const coarse = createDriveControl();
      const fine = createDriveControl();
      for (const [held, ms, pieces] of script) {
        // A shift takes effect at the end of its step, so it gets a step of no length.
        for (const control of [coarse, fine]) control.step(held, 0);
        const steps = Array.from({ length: pieces }, () => fine.step(held, ms / 1000 / pieces));
        expect(steps.at(-1).speeds[0]).toBeCloseTo(coarse.step(held, ms / 1000).speeds[0], 3);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("smoothing can be turned off", () => {
  expect(createDriveControl({ smoothing_time: 0 }).step({ x_button: 1 }, 0.05).speeds[0]).toBe(250);
});

test.each([Number.NaN, Number.POSITIVE_INFINITY, -7])("a stick at %d moves nothing", (axis) => {
  const control = createDriveControl();
  control.step({ x_button: 1 }, 1);
  expect(control.step({ x_button: 1, l_stick_y: axis }, 0.1)).toMatchObject({
    speeds: [0, 0, 0, 0],
    angles: undefined,
  });
});

test("bad parameters and steps are refused by name", () => {
  expect(() => createDriveControl({ pivot_rmp: 1 })).toThrow(/unknown parameter pivot_rmp.*pivot_rpm/);
  expect(() => createDriveControl({ pivot_rpm: 5000 })).toThrow("pivot_rpm must be a number from 0 to 3200");
  expect(() => createDriveControl({ gear_rpm: [] })).toThrow("gear_rpm must be a list");
  expect(() => createDriveControl({ deadzone: Number.NaN })).toThrow("deadzone");
  expect(() => createDriveControl().step({}, -1)).toThrow("zero or more seconds");
});
