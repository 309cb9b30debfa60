export type { Pose } from "./body.ts";
export { WHEELS, type WheelName } from "./can-bus.ts";
export type { EscOptions } from "./esc.ts";
export { IMAGE_SIZE, renderView } from "./landscape.ts";
export { EscState } from "./motor.ts";
export { PANTILT_LINE_MS } from "./pantilt-board.ts";
export {
  formatReadyLine,
  type LinkName,
  type ProbeRequest,
  parseProbeRequest,
  parseReadyLine,
  type SimAddresses,
} from "./probe.ts";
export { ProbeClient } from "./probe-client.ts";
export { type LoggedFrame, Rover, type RoverOptions, type RoverState, type WheelState } from "./rover.ts";
