import { AT_REST, type Button, flip, type PadState } from "./state.ts";

/** A browser's `Gamepad` whose mapping is `standard`. */
export interface StandardGamepad {
  readonly buttons: readonly { readonly pressed: boolean; readonly value: number }[];
  readonly axes: readonly number[];
}

/** In the order of the W3C's standard gamepad, whose D-pad is 12 to 15. */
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

export function fromStandardGamepad({ buttons, axes }: StandardGamepad): PadState {
  const down = (index: number): number => Number(buttons[index]?.pressed ?? false);
  const travel = (index: number): number => 2 * (buttons[index]?.value ?? 0) - 1;
  const [leftX = 0, leftY = 0, rightX = 0, rightY = 0] = axes;
  return {
    ...AT_REST,
    ...Object.fromEntries(Object.entries(BUTTONS).map(([name, index]) => [name, down(index)])),
    l_stick_x: leftX,
    l_stick_y: flip(leftY),
    r_stick_x: rightX,
    r_stick_y: flip(rightY),
    l_stick_analog: travel(BUTTONS.l2_button),
    r_stick_analog: travel(BUTTONS.r2_button),
    d_pad_x: down(15) - down(14),
    d_pad_y: down(12) - down(13),
  };
}
