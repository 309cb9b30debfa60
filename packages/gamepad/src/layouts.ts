// Numbers are the kernel's key and axis codes, from linux/input-event-codes.h.
import type { Axis, Button } from "./state.ts";

export type LayoutName = "playstation" | "xbox" | "logitech";
export const LAYOUT_NAMES: readonly LayoutName[] = ["playstation", "xbox", "logitech"];
export const isLayoutName = (text: string): text is LayoutName => LAYOUT_NAMES.some((name) => name === text);

export interface PadDescription {
  readonly vendor: string;
  readonly product: string;
  /** The kernel's codes of its keys and of its axes, each in ascending order. */
  readonly keys: readonly number[];
  readonly axes: readonly number[];
}

/** What each of a joystick's numbered buttons and axes means. */
export interface Mapping {
  readonly layout: LayoutName;
  readonly buttons: readonly (Button | undefined)[];
  readonly axes: readonly (Axis | undefined)[];
}

interface Variant {
  readonly keys: Readonly<Record<number, Button>>;
  readonly axes: Readonly<Record<number, Axis>>;
  /** A pad that has this key is run by the generic HID driver, which numbers the controls differently. */
  readonly excludedKey?: number;
}

const BTN_MISC = 0x100;
const BTN_JOYSTICK = 0x120;
const BTN_GAMEPAD = 0x130;
const BTN_C = 0x132;

const LEFT_AXES = { 0: "l_stick_x", 1: "l_stick_y", 16: "d_pad_x", 17: "d_pad_y" } as const;
const USUAL_AXES = {
  ...LEFT_AXES,
  2: "l_stick_analog",
  3: "r_stick_x",
  4: "r_stick_y",
  5: "r_stick_analog",
} as const;
const HID_AXES = { ...LEFT_AXES, 2: "r_stick_x", 5: "r_stick_y" } as const;

const XBOX_KEYS = {
  304: "x_button",
  305: "o_button",
  307: "square_button",
  308: "triangle_button",
  310: "l1_button",
  311: "r1_button",
  314: "select_button",
  315: "start_button",
  316: "home_button",
  317: "l3_button",
  318: "r3_button",
} as const;

/** Sony's drivers give the top button the code that Xbox pads use for the left one, and the reverse. */
const PLAYSTATION_KEYS = {
  ...XBOX_KEYS,
  307: "triangle_button",
  308: "square_button",
  312: "l2_button",
  313: "r2_button",
} as const;

const DIRECT_INPUT_ORDER = [
  "square_button",
  "x_button",
  "o_button",
  "triangle_button",
  "l1_button",
  "r1_button",
  "l2_button",
  "r2_button",
  "select_button",
  "start_button",
  "l3_button",
  "r3_button",
] as const;

const directInput = (first: number): Variant => ({
  keys: Object.fromEntries(DIRECT_INPUT_ORDER.map((button, index) => [first + index, button])),
  axes: HID_AXES,
});

const VARIANTS: Readonly<Record<LayoutName, readonly Variant[]>> = {
  playstation: [{ keys: PLAYSTATION_KEYS, axes: USUAL_AXES, excludedKey: BTN_C }],
  xbox: [
    { keys: XBOX_KEYS, axes: USUAL_AXES, excludedKey: BTN_C },
    // Over Bluetooth.
    { keys: XBOX_KEYS, axes: { ...HID_AXES, 9: "r_stick_analog", 10: "l_stick_analog" } },
  ],
  logitech: [directInput(BTN_JOYSTICK), directInput(BTN_GAMEPAD)],
};

const KNOWN_PADS: Readonly<Record<LayoutName, RegExp>> = {
  // DualShock 4 and its dongle; DualSense.
  playstation: /^054c:(05c4|09cc|0ba0|0ce6|0df2)$/,
  // 360, One and Series; Logitech's F310, F510 and F710 with their mode switch at X (XInput).
  xbox: /^045e:(028e|0291|02a1|0719|02d1|02dd|02e3|02ea|0b00|0b12|0b13|0b20|0b22)$|^046d:c21[def]$/,
  // The same three with the switch at D (DirectInput); Dual Action; RumblePad 2.
  logitech: /^046d:c21[689]$/,
};

function fits({ keys, axes, excludedKey }: Variant, pad: PadDescription): boolean {
  const hasAll = (wanted: object, codes: readonly number[]): boolean =>
    Object.keys(wanted).every((code) => codes.includes(Number(code)));
  return hasAll(keys, pad.keys) && hasAll(axes, pad.axes) && !pad.keys.some((key) => key === excludedKey);
}

/** The pad's mapping, or why it is refused. A layout is never guessed: a wrong one could move a wheel. */
export function mapPad(pad: PadDescription, chosen?: LayoutName): Mapping | { readonly refusal: string } {
  const layout = chosen ?? LAYOUT_NAMES.find((name) => KNOWN_PADS[name].test(`${pad.vendor}:${pad.product}`));
  if (!layout) {
    return {
      refusal: `its layout is unknown. If it copies one of ${LAYOUT_NAMES.join(", ")}, set \`layout\``,
    };
  }
  const variant = VARIANTS[layout].find((candidate) => fits(candidate, pad));
  if (!variant) return { refusal: `its buttons and axes are not those of the ${layout} layout` };
  // The order in which the kernel numbers a joystick's buttons.
  const keys = [
    ...pad.keys.filter((key) => key >= BTN_JOYSTICK),
    ...pad.keys.filter((key) => key >= BTN_MISC && key < BTN_JOYSTICK),
  ];
  return {
    layout,
    buttons: keys.map((key) => variant.keys[key]),
    axes: pad.axes.map((axis) => variant.axes[axis]),
  };
}
