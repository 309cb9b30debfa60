import type { Node } from "@bogie/core";
import { parseDeviceAddress } from "@bogie/devices";
import { isLayoutName, LAYOUT_NAMES } from "@bogie/gamepad";
import { UsageError } from "@bogie/service";
import type { PadChoice } from "./choose.ts";

function parseDevice(text: string): PadChoice["device"] {
  if (text === "") return undefined;
  try {
    const address = parseDeviceAddress(text);
    if (address.kind === "path" || address.kind === "usb") return address;
  } catch {
    // Its message offers addresses that no pad has.
  }
  throw new UsageError(
    `device must be a path such as /dev/input/js0 or an identity such as usb:054c:09cc, not ${JSON.stringify(text)}.`,
  );
}

export function declareParameters(node: Node): PadChoice {
  const text = (name: string, description: string): string =>
    node.declareParameter(name, "", { description, readOnly: true }).value.trim();
  const device = parseDevice(
    text("device", "The pad's path or USB identity. Empty: the one that is plugged in"),
  );
  const layout = text("layout", `One of ${LAYOUT_NAMES.join(", ")}. Empty: known from the pad's identity`);
  if (layout !== "" && !isLayoutName(layout)) {
    throw new UsageError(`layout must be one of ${LAYOUT_NAMES.join(", ")}, not ${JSON.stringify(layout)}.`);
  }
  const detectSilence = node.declareParameter("detect_silence", true, {
    description: "A PlayStation pad is lost when its motion sensors fall silent",
    readOnly: true,
  }).value;
  return { device, layout: layout || undefined, detectSilence };
}
