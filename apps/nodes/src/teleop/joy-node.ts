import { publishJoy } from "@bogie/node-parts/gamepad/joy";
import { GAMEPAD_PARAMETERS, padChoiceOf } from "@bogie/node-parts/gamepad/parameters";
import { defineNode, type Main } from "@bogie/service";

export const main: Main = defineNode({
  name: "joy_node",
  description: "Reads a gamepad on Linux, and publishes it on joy.",
  parameters: {
    ...GAMEPAD_PARAMETERS,
    device_id: {
      default: 0,
      type: "integer",
      min: 0,
      max: 63,
      description: "N of /dev/input/jsN, unless device is given. 0: whichever pad there is",
    },
    deadzone: {
      default: 0.05,
      min: 0,
      max: 0.99,
      description: "An axis within this of its centre reads zero",
    },
  },
  parameterMistakes: "warn",
  start({ node, parameters, onShutdown }) {
    const { device_id, deadzone } = parameters;
    // The first joystick device may be a pad's motion sensors, so 0 does not mean js0.
    const numbered = device_id > 0 ? `/dev/input/js${device_id}` : "";
    const choice = padChoiceOf({ ...parameters, device: parameters.device || numbered });
    const closePad = publishJoy(node, choice, { deadzone });
    onShutdown(closePad);
  },
}).main;
