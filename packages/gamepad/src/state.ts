type Numbered = `${"l" | "r"}${1 | 2 | 3}`;
export type Button = `${"x" | "o" | "triangle" | "square" | "select" | "start" | "home" | Numbered}_button`;
export type Axis = `${"l" | "r"}_stick_${"x" | "y" | "analog"}` | `d_pad_${"x" | "y"}`;

/** The fields of a GamePadInput. Right and up are positive; `*_analog` are the triggers, which rest at -1. */
export type PadState = Readonly<Record<Button | Axis, number>>;

export const AT_REST: PadState = {
  x_button: 0,
  o_button: 0,
  triangle_button: 0,
  square_button: 0,
  l1_button: 0,
  r1_button: 0,
  l2_button: 0,
  r2_button: 0,
  select_button: 0,
  start_button: 0,
  home_button: 0,
  l3_button: 0,
  r3_button: 0,
  l_stick_x: 0,
  l_stick_y: 0,
  l_stick_analog: -1,
  r_stick_x: 0,
  r_stick_y: 0,
  r_stick_analog: -1,
  d_pad_x: 0,
  d_pad_y: 0,
};

/** Negates a value. Unlike `-value`, it never gives -0. */
export const flip = (value: number): number => 0 - value;

/** Lays out any pad as ROS's joy_node does a wired Xbox pad: left and up are positive, and triggers rest at 1. */
export function toJoy(pad: PadState): { axes: number[]; buttons: number[] } {
  return {
    axes: [
      flip(pad.l_stick_x),
      pad.l_stick_y,
      flip(pad.l_stick_analog),
      flip(pad.r_stick_x),
      pad.r_stick_y,
      flip(pad.r_stick_analog),
      flip(pad.d_pad_x),
      pad.d_pad_y,
    ],
    buttons: [
      pad.x_button,
      pad.o_button,
      pad.square_button,
      pad.triangle_button,
      pad.l1_button,
      pad.r1_button,
      pad.select_button,
      pad.start_button,
      pad.home_button,
      pad.l3_button,
      pad.r3_button,
    ],
  };
}
