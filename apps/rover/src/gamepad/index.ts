import { publishJoy } from "@bogie/node-parts/gamepad/joy";
import { GAMEPAD_PARAMETERS, padChoiceOf } from "@bogie/node-parts/gamepad/parameters";
import { createOperator } from "@bogie/operator";
import { defineNode, type Main } from "@bogie/service";

export const main: Main = defineNode({
  name: "gamepad_node",
  description: "Reads a gamepad on Linux, and drives the rover with it. It also publishes the pad on joy.",
  parameters: GAMEPAD_PARAMETERS,
  start({ node, parameters, onShutdown }) {
    const choice = padChoiceOf(parameters);
    const operator = createOperator(node);
    onShutdown(() => operator.destroy());
    const closePad = publishJoy(node, choice, { onState: (state) => operator.send(state) });
    onShutdown(closePad);
  },
}).main;
