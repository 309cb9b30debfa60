import { defineNode, type Main } from "@bogie/service";
import { startPantilt } from "./pantilt-node.ts";
import { PANTILT_PARAMETERS } from "./parameters.ts";

export const main: Main = defineNode({
  name: "pantilt_control_node",
  description:
    "Aims the rover's camera mount with the D-pad, and publishes the GPS and IMU on the same board.",
  parameters: PANTILT_PARAMETERS,
  parameterMistakes: "warn",
  // On the original rover too, the node's name differs from the executable's.
  createNode: (ros) => ros.createNode("pantilt_node"),
  lowRate: true,
  // It is ready once the board is open.
  manualReady: true,
  start: startPantilt,
}).main;
