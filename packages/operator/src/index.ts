export type { Pad } from "@bogie/rover";
export type { ControlStatus } from "@bogie/rover/control-status";
export type { FirmwareStatus, MotorStatus } from "@bogie/rover/firmware-status";
export { createOperator, type Operator, type StopOutcome } from "./operator.ts";
export type { RoverStatus } from "./status.ts";
export { type RoverWatch, watchRover } from "./watch.ts";
