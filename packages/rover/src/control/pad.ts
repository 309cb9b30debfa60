import type { InputState } from "@bogie/safety";

/** The fields of a GamePadInput message. One that is left out is 0. A button is down when it is not 0. */
export interface Pad {
  readonly x_button?: number;
  readonly o_button?: number;
  readonly triangle_button?: number;
  readonly square_button?: number;
  readonly l1_button?: number;
  readonly r1_button?: number;
  readonly l2_button?: number;
  readonly r2_button?: number;
  readonly select_button?: number;
  readonly start_button?: number;
  readonly home_button?: number;
  readonly l3_button?: number;
  readonly r3_button?: number;
  /** Axes run from -1 to 1, positive to the right and up. */
  readonly l_stick_x?: number;
  readonly l_stick_y?: number;
  readonly l_stick_analog?: number;
  readonly r_stick_x?: number;
  readonly r_stick_y?: number;
  readonly r_stick_analog?: number;
  readonly d_pad_x?: number;
  readonly d_pad_y?: number;
}

export interface Stick {
  readonly x: number;
  readonly y: number;
}

/** Drivers that divide -32768 by 32767 overshoot a little; a larger value is invalid. */
const AXIS_LIMIT = 1.05;

export function hasValidSticks(pad: Pad): boolean {
  const axes = [pad.l_stick_x, pad.l_stick_y, pad.r_stick_x, pad.r_stick_y];
  return axes.every((axis = 0) => Math.abs(axis) <= AXIS_LIMIT);
}

function deflection(x: number, y: number, deadzone: number): Stick | undefined {
  return Math.abs(x) <= deadzone && Math.abs(y) <= deadzone ? undefined : { x, y };
}

/** Undefined while the stick is in the deadzone. */
export const leftStick = (pad: Pad, deadzone: number): Stick | undefined =>
  deflection(pad.l_stick_x ?? 0, pad.l_stick_y ?? 0, deadzone);

export const rightStick = (pad: Pad, deadzone: number): Stick | undefined =>
  deflection(pad.r_stick_x ?? 0, pad.r_stick_y ?? 0, deadzone);

/** Nothing that could move a wheel, in either mode, is touched. */
export function isNeutral(pad: Pad, deadzone: number): boolean {
  const held = pad.x_button || pad.o_button || pad.l1_button || pad.r1_button;
  return !held && !leftStick(pad, deadzone) && !rightStick(pad, deadzone);
}

/** A button that changes the mode or the gear, or acknowledges faults, is down. */
const pressesSwitch = (pad: Pad): boolean =>
  Boolean(pad.triangle_button || pad.square_button || pad.l2_button || pad.r2_button);

/** The D-pad only aims the camera, so a sender that uses it still counts as resting. */
export function classifyPad(pad: Pad, deadzone: number): InputState {
  if (!hasValidSticks(pad)) return "invalid";
  if (!isNeutral(pad, deadzone)) return "moving";
  return pressesSwitch(pad) || pad.home_button ? "neutral" : "resting";
}

/**
 * Any control but Home is touched, which ends autonomous driving. The analogue triggers are left out, because pads
 * disagree on their value at rest.
 */
export function overridesAutonomy(pad: Pad, deadzone: number): boolean {
  const others = [
    pad.select_button,
    pad.start_button,
    pad.l3_button,
    pad.r3_button,
    pad.d_pad_x,
    pad.d_pad_y,
  ];
  return !isNeutral(pad, deadzone) || pressesSwitch(pad) || others.some(Boolean);
}

const DRIVING_FIELDS = [
  "x_button",
  "o_button",
  "triangle_button",
  "square_button",
  "l1_button",
  "r1_button",
  "l2_button",
  "r2_button",
  "l_stick_x",
  "l_stick_y",
  "r_stick_x",
  "r_stick_y",
] as const;

/** Whether two pads agree on every field that the control law reads. */
export const sameDrivingInput = (a: Pad | undefined, b: Pad | undefined): boolean =>
  DRIVING_FIELDS.every((field) => a?.[field] === b?.[field]);
