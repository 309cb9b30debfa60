import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { expect, test } from "vitest";
import { scaleJoystick, Zone, zoneOf } from "./index.ts";

const stick = (forward_back, left_right) => ({ forward_back, left_right });
const axes = ({ forward_back, left_right }) => [forward_back, left_right];
const FIELDS = Object.keys(LuciZoneScaling.create());
const overTheWire = (limits) => LuciZoneScaling.decode(LuciZoneScaling.encode(limits));
const uniformLimits = (value) => overTheWire(Object.fromEntries(FIELDS.map((field) => [field, value])));

test.each([
  [0, 0, 8],
  [100, 24, 0],
  [100, 25, 2],
  [100, -25, 1],
  [21, 100, 2],
  [20, 100, 4],
  [-20, -100, 3],
  [-21, 100, 5],
  [-21, -100, 6],
  [-100, 25, 5],
  [-100, 24, 7],
  [-1, -0, 7],
])("the stick at (%i, %i) is in zone %i", (forwardBack, leftRight, zone) => {
  expect(zoneOf(forwardBack, leftRight)).toBe(zone);
});

/** The zone's name in the message's fields. It compares slopes, so as to share nothing with the code under test. */
function fieldPrefix(forwardBack, leftRight) {
  const along = Math.abs(forwardBack);
  const across = Math.abs(leftRight);
  const [side, otherSide] = leftRight < 0 ? ["left", "right"] : ["right", "left"];
  if (across < along * 0.24377) return forwardBack > 0 ? "front" : "back";
  if (along < across * 0.20436) return side;
  return forwardBack > 0 ? `front_${side}` : `back_${otherSide}`;
}

test.each(["clamp", "multiply"])(
  "%s: all 40,401 positions keep to their sign, input and limit",
  (scaling_mode) => {
    const percents = Object.fromEntries(FIELDS.map((field, index) => [field, index * 6 + 5]));
    const limits = overTheWire(Object.fromEntries(FIELDS.map((field) => [field, percents[field] / 100])));
    const wrong = [];
    let count = 0;
    for (let forwardBack = -100; forwardBack <= 100; forwardBack++) {
      for (let leftRight = -100; leftRight <= 100; leftRight++) {
        count++;
        const output = scaleJoystick(stick(forwardBack, leftRight), limits, { scaling_mode });
        const prefix = fieldPrefix(forwardBack, leftRight);
        for (const [asked, given, percent] of [
          [forwardBack, output.forward_back, percents[`${prefix}_fb`]],
          [leftRight, output.left_right, percents[`${prefix}_rl`]],
        ]) {
          const size = Math.abs(asked);
          const exact =
            scaling_mode === "clamp" ? Math.min(size, percent) : Math.floor((size * percent) / 100);
          const isSafe = Math.abs(given) <= size && Math.abs(given) <= percent && given * asked >= 0;
          if (!isSafe || Math.abs(given) !== exact || Object.is(given, -0))
            wrong.push([forwardBack, leftRight]);
        }
      }
    }
    expect([count, wrong.slice(0, 5)]).toEqual([40_401, []]);
  },
);

test("LUCI's example: at 5°, with 0.5 and 1.0", () => {
  expect(scaleJoystick({ ...stick(100, 9), input_source: 1 }, { front_fb: 0.5, front_rl: 1 })).toEqual({
    forward_back: 50,
    left_right: 9,
    joystick_zone: Zone.Front,
    input_source: 1,
    forward_back_scaling: 0.5,
    left_right_scaling: 1,
  });
});

test("every whole percentage survives being a float32", () => {
  const allowed = Array.from({ length: 101 }, (_, percent) => percent);
  const given = allowed.map(
    (percent) => scaleJoystick(stick(100, 0), uniformLimits(percent / 100)).forward_back,
  );
  expect(given).toEqual(allowed);
});

test("the joystick_zone that a client sends is ignored", () => {
  const limits = { ...uniformLimits(1), front_fb: 0 };
  expect(scaleJoystick({ ...stick(100, 0), joystick_zone: Zone.Back }, limits).forward_back).toBe(0);
});

test.each([
  undefined,
  {},
  uniformLimits(-1),
  { ...uniformLimits(1), back_rl: Number.NaN },
  { ...uniformLimits(1), front_fb: Number.POSITIVE_INFINITY },
])("missing, negative and non-finite limits allow nothing (%#)", (limits) => {
  expect(axes(scaleJoystick(stick(100, 10), limits))).toEqual([0, 0]);
});

test("a limit above 1 adds nothing", () => {
  expect(axes(scaleJoystick(stick(40, -5), uniformLimits(7), { scaling_mode: "multiply" }))).toEqual([
    40, -5,
  ]);
});

test("bad input is refused with its cause", () => {
  for (const bad of [stick(101, 0), stick(0, -101), stick(Number.NaN, 0), {}])
    expect(() => scaleJoystick(bad, uniformLimits(1))).toThrow(/within ±100/);
  expect(() => scaleJoystick(stick(1, 0), {}, { scaling_mode: "times" })).toThrow(/clamp or multiply/);
  expect(() => zoneOf(Number.NaN, 0)).toThrow(/finite/);
});
