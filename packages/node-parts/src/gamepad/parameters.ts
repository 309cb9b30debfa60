import { parseDeviceAddress } from "@bogie/devices";
import { isLayoutName, LAYOUT_NAMES } from "@bogie/gamepad";
import { type ParameterSpecs, UsageError } from "@bogie/service";
import type { PadChoice } from "./choose.ts";

export interface GamepadParameters {
  readonly device: string;
  readonly layout: string;
  readonly detect_silence: boolean;
}

export const GAMEPAD_PARAMETERS: ParameterSpecs<GamepadParameters> = {
  device: { default: "", description: "The pad's path or USB identity. Empty: the one that is plugged in" },
  layout: {
    default: "",
    description: `One of ${LAYOUT_NAMES.join(", ")}. Empty: known from the pad's identity`,
  },
  detect_silence: {
    default: true,
    description: "A PlayStation pad is lost when its motion sensors fall silent",
  },
};

function parseDevice(text: string): PadChoice["device"] {
  if (text === "") return undefined;
  try {
    const address = parseDeviceAddress(text);
    if (address.kind === "path" || address.kind === "usb") return address;
  } catch {
    // The parser's own message would suggest TCP and CAN addresses, which a gamepad cannot have.
  }
  throw new UsageError(
    `device must be a path such as /dev/input/js0 or an identity such as usb:054c:09cc, not ${JSON.stringify(text)}.`,
  );
}

/** Which pad the parameters ask for. Throws a `UsageError` if they are wrong, or if this system cannot read pads. */
export function padChoiceOf({ device, layout, detect_silence }: GamepadParameters): PadChoice {
  if (process.platform !== "linux") throw new UsageError("it reads gamepads on Linux only.");
  const address = parseDevice(device);
  if (layout !== "" && !isLayoutName(layout)) {
    throw new UsageError(`layout must be one of ${LAYOUT_NAMES.join(", ")}, not ${JSON.stringify(layout)}.`);
  }
  return { device: address, layout: layout === "" ? undefined : layout, detectSilence: detect_silence };
}
