// The keyboard keys that stand in for the rover's gamepad, in a terminal and in a browser alike.
import { clamp } from "@bogie/geometry";
import type { PadState } from "./state.ts";

type Pad = Partial<PadState>;

const STEERING_LIMIT_DEGREES = 75;

export const MOTION_KEYS: Readonly<Record<string, { readonly standard: Pad; readonly tank: Pad }>> = {
  w: { standard: { x_button: 1 }, tank: { l_stick_y: 1, r_stick_y: 1 } },
  s: { standard: { o_button: 1 }, tank: { l_stick_y: -1, r_stick_y: -1 } },
  z: { standard: { l1_button: 1 }, tank: { l_stick_y: -1, r_stick_y: 1 } },
  c: { standard: { r1_button: 1 }, tank: { l_stick_y: 1, r_stick_y: -1 } },
};

/** In tank mode the steering keys pivot. */
export const TANK_TURN_KEYS: Readonly<Record<string, string>> = { a: "z", d: "c" };

export const AIM_KEYS: Readonly<Record<string, Pad>> = {
  left: { d_pad_x: -1 },
  right: { d_pad_x: 1 },
  up: { d_pad_y: 1 },
  down: { d_pad_y: -1 },
};

/** Buttons that act once for each press. */
export const TAP_KEYS: Readonly<Record<string, Pad>> = {
  "+": { r2_button: 1 },
  "=": { r2_button: 1 },
  "-": { l2_button: 1 },
  t: { triangle_button: 1 },
  f: { square_button: 1 },
};

export const limitSteering = (leftDegrees: number): number =>
  clamp(leftDegrees, -STEERING_LIMIT_DEGREES, STEERING_LIMIT_DEGREES);

/** The position of the left stick that steers the wheels `leftDegrees` to the left. */
export function steeringStick(leftDegrees: number): Pad {
  const angle = (leftDegrees * Math.PI) / 180;
  return { l_stick_x: -Math.sin(angle), l_stick_y: Math.cos(angle) };
}
