import { CONTROLLER_PARAMETERS, ROVER_NODES } from "@bogie/rover";
import { defineNode, type Main } from "@bogie/service";
import { startControl } from "./control-node.ts";

export const main: Main = defineNode({
  name: "drive_control_node",
  description: "Turns gamepad input, or cmd_vel once that is enabled, into the rover's wheel commands.",
  parameters: CONTROLLER_PARAMETERS,
  // With a bad parameter it stays up, so that its status can say why the rover does not arm.
  parameterMistakes: "report",
  otherNodes: ROVER_NODES,
  lowRate: true,
  start: startControl,
}).main;
