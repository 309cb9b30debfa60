import { existsSync, realpathSync } from "node:fs";
import { type DeviceAddress, formatUsb, type Joystick, matchesUsb } from "@bogie/devices";
import { type LayoutName, type Mapping, mapPad } from "@bogie/gamepad";

export interface PadChoice {
  readonly device?: Extract<DeviceAddress, { kind: "path" | "usb" }>;
  readonly layout?: LayoutName;
  readonly detectSilence: boolean;
}

export interface ChosenPad {
  readonly joystick: Joystick;
  readonly mapping: Mapping;
  /** The pad's motion sensors, which report all the time. Their silence shows that it is out of range. */
  readonly sensorsPath: string | undefined;
}

export const describePad = (pad: Joystick): string => `${pad.name} (${formatUsb(pad)} at ${pad.path})`;

function isWanted(pad: Joystick, device: PadChoice["device"]): boolean {
  if (device?.kind === "path") return existsSync(device.path) && realpathSync(device.path) === pad.path;
  return !device || matchesUsb(device, pad);
}

/** The one usable pad. Throws with the reason if there is none, or more than one. */
export function choosePad(
  present: readonly Joystick[],
  { device, layout, detectSilence }: PadChoice,
): ChosenPad {
  const refusals: string[] = [];
  const usable: Omit<ChosenPad, "sensorsPath">[] = [];
  for (const joystick of present) {
    const mapping = isWanted(joystick, device)
      ? mapPad(joystick, layout)
      : { refusal: "`device` names another" };
    if ("refusal" in mapping) refusals.push(`${describePad(joystick)} is not used: ${mapping.refusal}`);
    else usable.push({ joystick, mapping });
  }
  const [pad, second] = usable;
  if (!pad) throw new Error(refusals.join("; ") || "none is plugged in");
  if (second) {
    throw new Error(
      `set \`device\` to one of ${usable.map(({ joystick }) => describePad(joystick)).join(", ")}`,
    );
  }
  if (!detectSilence || pad.mapping.layout !== "playstation") return { ...pad, sensorsPath: undefined };
  if (pad.joystick.sensorsPath) return { ...pad, sensorsPath: pad.joystick.sensorsPath };
  throw new Error(
    `${describePad(pad.joystick)} has no motion sensors to show that it is in range. ` +
      "Set `detect_silence` to false to use it without",
  );
}
