import { expect, test } from "vitest";
import { KeyboardPad } from "./keyboard.ts";

/** Presses each `[key, ms]`, and gives a function for the message that would be sent at a later time. */
function pressed(keys, tank = false) {
  const keyboard = new KeyboardPad();
  for (const [key, ms] of keys) keyboard.press(key, ms, tank);
  return (ms, inTank = tank) => keyboard.next(ms, inTank);
}

test("one press holds the throttle until the terminal would start repeating the key, and no longer", () => {
  const padAt = pressed([["w", 0]]);
  expect([padAt(660).x_button, padAt(700)]).toEqual([1, {}]);
});

test("once a key repeats, the throttle ends 250 ms after the last repeat", () => {
  const padAt = pressed([
    ["s", 0],
    ["s", 500],
    ["s", 530],
  ]);
  expect([padAt(779).o_button, padAt(780)]).toEqual([1, {}]);
});

test.each(["space", "escape", "k"])("%s stops at once", (key) => {
  expect(
    pressed([
      ["w", 0],
      ["up", 0],
      [key, 10],
    ])(11),
  ).toEqual({});
});

test("steering keeps the throttle held, but does not restart it once it is released", () => {
  expect(
    pressed([
      ["w", 0],
      ["a", 600],
    ])(1200).x_button,
  ).toBe(1);
  expect(
    pressed([
      ["w", 0],
      ["a", 800],
    ])(801).x_button,
  ).toBeUndefined();
});

test("steering moves in steps, and leaves the stick at neutral so that control can arm", () => {
  const padAt = pressed([
    ["d", 0],
    ["d", 1],
    ["d", 2],
  ]);
  const { l_stick_x, l_stick_y } = padAt(3);
  expect(Math.atan2(l_stick_y, l_stick_x)).toBeCloseTo(Math.PI / 4);
  expect(padAt(4)).toEqual({});
});

test("each tap is a separate press and release", () => {
  const padAt = pressed([
    ["+", 0],
    ["+", 0],
  ]);
  expect([1, 2, 3, 4, 5].map((ms) => padAt(ms).r2_button ?? 0)).toEqual([1, 0, 1, 0, 0]);
});

test("in tank mode the keys move both sticks, and a change of mode ends the motion", () => {
  const padAt = pressed([["a", 0]], true);
  expect([padAt(1), padAt(2, false)]).toEqual([{ l_stick_y: -1, r_stick_y: 1 }, {}]);
});
