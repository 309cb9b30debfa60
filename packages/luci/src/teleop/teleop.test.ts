import { resolveParameters } from "@bogie/core/parameter-specs";
import { expect, test } from "vitest";
import { CALIBRATION_PARAMETERS, Calibration } from "./calibration.ts";
import { KeyboardStick } from "./keyboard.ts";
import { VelocityInput } from "./velocity-input.ts";

const calibrate = (given = {}) => new Calibration(resolveParameters(CALIBRATION_PARAMETERS, given));
const axes = ({ forward_back, left_right }) => [forward_back, left_right];

test.each([
  [0, 0, [0, 0]],
  [0.514, 0, [50, 0]],
  [-0.313, 0, [-100, 0]],
  [0, 0.262, [0, -50]],
  [-0.1565, -0.524, [-50, 100]],
  [2.056, 0.524, [100, -50]],
  [0.514, -5.24, [5, 100]],
  [1e308, 1e308, [0, 0]],
])("%f m/s and %f rad/s is the stick %j", (speed, turnRate, stick) => {
  expect(axes(calibrate().stickFor(speed, turnRate))).toEqual(stick);
});

test("measured points give a dead band and a curve", () => {
  const calibration = calibrate({ turn_sticks: [18, 50, 100], turn_speeds: [0, 0.1, 0.5] });
  const sticks = [0.001, 0.01, 0.1, 0.3, 0.6].map((rate) => calibration.stickFor(0, -rate).left_right);
  expect(sticks).toEqual([0, 21, 50, 75, 100]);
});

test.each([
  [{ turn_sticks: [0, 50, 100] }, "same length"],
  [{ forward_sticks: [100, 0] }, "must both rise"],
  [{ reverse_speeds: [0.1, 0.3] }, "first speed must be 0"],
])("the curve %j is refused", (given, reason) => {
  expect(() => calibrate(given)).toThrow(reason);
});

test("a velocity counts while it is fresh, finite and from the first sender", () => {
  const input = new VelocityInput(calibrate(), 500);
  const send = (x, now, { sender = "a", sentMs = now } = {}) =>
    input.input({ linear: { x }, angular: { z: 0 } }, { sender, sentMs }, now);
  const forward = (now) => input.stick(now).forward_back;
  expect([send(0.514, 0), send(1, 10, { sender: "b" }), forward(499), forward(500)]).toEqual([
    "accepted",
    "ignored",
    50,
    0,
  ]);
  expect([send(0.514, 1000, { sentMs: 400 }), forward(1000)]).toEqual(["refused", 0]);
  expect([send(0.514, 1100), send(NaN, 1150), forward(1150)]).toEqual(["accepted", "refused", 0]);
});

test("a key holds the stick until its repeats end, and any other key centres it", () => {
  const keys = new KeyboardStick(50);
  keys.press("w", 0);
  expect([axes(keys.stick(699)), axes(keys.stick(700))]).toEqual([
    [50, 0],
    [0, 0],
  ]);
  keys.press("w", 600);
  expect([axes(keys.stick(849)), axes(keys.stick(850))]).toEqual([
    [50, 0],
    [0, 0],
  ]);
  for (const other of ["space", "x", "constructor"]) {
    keys.press("down", 1000);
    expect(axes(keys.stick(1000))).toEqual([-50, 0]);
    keys.press(other, 1001);
    expect(axes(keys.stick(1001))).toEqual([0, 0]);
  }
});

test("steering curves while moving and turns on the spot otherwise", () => {
  const keys = new KeyboardStick(90);
  const after = (key, now) => {
    keys.press(key, now);
    return axes(keys.stick(now));
  };
  expect([after("w", 0), after("a", 100), after("w", 200), after("d", 2000)]).toEqual([
    [90, 0],
    [90, -90],
    [90, 0],
    [0, 90],
  ]);
  expect([after("+", 2001), after("+", 2002), after("-", 2003)]).toEqual([
    [0, 100],
    [0, 100],
    [0, 90],
  ]);
});
