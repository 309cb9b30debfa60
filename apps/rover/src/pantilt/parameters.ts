import {
  DEFAULT_AIM_PARAMETERS as AIM,
  type AimParameters,
  PROTOCOLS,
  type ProtocolSetting,
} from "@bogie/rover/pantilt";
import type { ParameterSpecs } from "@bogie/service";

export interface PantiltParameters extends AimParameters {
  readonly port: string;
  readonly protocol: ProtocolSetting;
  /** Hz. */
  readonly telemetry_rate: number;
  readonly gps_frame: string;
  readonly imu_frame: string;
  readonly pan_joint: string;
  readonly tilt_joint: string;
}

export const PANTILT_PARAMETERS: ParameterSpecs<PantiltParameters> = {
  // It must be given, because /dev/ttyACM0 is as likely to be the CAN adapter.
  port: { default: "", description: "The board's address" },
  protocol: {
    default: PROTOCOLS[0],
    choices: PROTOCOLS,
    description: "2025 for text lines, 2026 for COBS frames, or auto to listen first",
  },
  gps_frame: { default: "gps_link", description: "The frame of gps/fix" },
  imu_frame: { default: "imu_link", description: "The frame of imu/data_raw" },
  pan_joint: { default: "pan_joint", description: "The pan's name in joint_states" },
  tilt_joint: { default: "tilt_joint", description: "The tilt's name in joint_states" },
  speed: { default: AIM.speed, min: 1, max: 360, description: "Degrees per second while the D-pad is held" },
  input_timeout: {
    default: AIM.input_timeout,
    min: 0.05,
    max: 2,
    description: "A longer gap in the input is silence, s",
  },
  telemetry_rate: { default: 10, min: 0.1, max: 1000, description: "Most readings per second on each topic" },
  swap_axes: { default: AIM.swap_axes, description: "Up and down pan, left and right tilt" },
  invert_pan: { default: AIM.invert_pan, description: "Reverses the pan" },
  invert_tilt: { default: AIM.invert_tilt, description: "Reverses the tilt" },
};
