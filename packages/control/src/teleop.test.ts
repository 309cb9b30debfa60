import { expect, test } from "vitest";
import { TwistKeys, twistOfJoy } from "./teleop.ts";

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

test("a joystick drives only while the enable or the turbo button is held", () => {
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
