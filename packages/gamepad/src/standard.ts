import { AT_REST, type Button, flip, type PadState } from "./state.ts";

/** A browser's `Gamepad` whose mapping is `standard`. */
export interface StandardGamepad {
  readonly buttons: readonly { readonly pressed: boolean; readonly value: number }[];
  readonly axes: readonly number[];
}

/** Each button's index in the W3C's standard gamepad. */
const BUTTONS: Readonly<Record<Button, number>> = {
  x_button: 0,
  o_button: 1,
  square_button: 2,
  triangle_button: 3,
  l1_button: 4,
  r1_button: 5,
  l2_button: 6,
  r2_button: 7,
  select_button: 8,
  start_button: 9,
  l3_button: 10,
  r3_button: 11,
  home_button: 16,
};

const D_PAD = { up: 12, down: 13, left: 14, right: 15 };

export function fromStandardGamepad({ buttons, axes }: StandardGamepad): PadState {
  const pressed = (index: number): number => Number(buttons[index]?.pressed ?? false);
  // Browsers give a trigger from 0 to 1, and a PadState has it from -1 to 1.
  const travel = (index: number): number => 2 * (buttons[index]?.value ?? 0) - 1;
  const [leftX = 0, leftY = 0, rightX = 0, rightY = 0] = axes;
  return {
    ...AT_REST,
    ...Object.fromEntries(Object.entries(BUTTONS).map(([name, index]) => [name, pressed(index)])),
    l_stick_x: leftX,
    l_stick_y: flip(leftY),
    r_stick_x: rightX,
    r_stick_y: flip(rightY),
    l_stick_analog: travel(BUTTONS.l2_button),
    r_stick_analog: travel(BUTTONS.r2_button),
    d_pad_x: pressed(D_PAD.right) - pressed(D_PAD.left),
    d_pad_y: pressed(D_PAD.up) - pressed(D_PAD.down),
  };
}
