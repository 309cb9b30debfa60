export {
  createDriveControl,
  type DriveCommand,
  type DriveControl,
  type DriveControlParameters,
  type DriveMode,
  type Pad,
} from "@bogie/rover";
