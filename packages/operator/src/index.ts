export type { Pad } from "@bogie/drive";
export type { ControlStatus } from "@bogie/drive/control-status";
export type { FirmwareStatus, MotorStatus } from "@bogie/drive/firmware-status";
export { createOperator, type Operator, type StopOutcome } from "./operator.ts";
export type { RoverStatus } from "./status.ts";
export { type RoverWatch, watchRover } from "./watch.ts";
