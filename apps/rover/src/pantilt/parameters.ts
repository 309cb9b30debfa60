import type { Node } from "@bogie/core";
import {
  type AimParameters,
  DEFAULT_AIM_PARAMETERS,
  PROTOCOLS,
  type ProtocolSetting,
} from "@bogie/rover/pantilt";
import { declareChoice, UsageError } from "@bogie/service";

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

export function declareParameters(node: Node): PantiltParameters {
  const flag = (name: "swap_axes" | "invert_pan" | "invert_tilt", description: string) =>
    node.declareParameter(name, DEFAULT_AIM_PARAMETERS[name], { description, readOnly: true }).value;
  const number = (name: string, value: number, from: number, to: number, description: string) =>
    node.declareParameter(name, value, { description, readOnly: true, range: { from, to } }).value;
  const text = (name: string, value: string, description: string): string =>
    node.declareParameter(name, value, { description, readOnly: true }).value;

  // No default: /dev/ttyACM0 is as likely to be the CAN adapter.
  const port = text("port", "", "The board's address");
  if (port.trim() === "") {
    throw new UsageError(
      "give the board's address: --ros-args -p port:=/dev/ttyACM1, or port:=tcp://HOST:PORT.",
    );
  }
  const protocol = declareChoice(
    node,
    "protocol",
    PROTOCOLS,
    "2025 for text lines, 2026 for COBS frames, or auto to listen first",
  );
  const { speed, input_timeout } = DEFAULT_AIM_PARAMETERS;
  return {
    port,
    protocol,
    gps_frame: text("gps_frame", "gps_link", "The frame of gps/fix"),
    imu_frame: text("imu_frame", "imu_link", "The frame of imu/data_raw"),
    pan_joint: text("pan_joint", "pan_joint", "The pan's name in joint_states"),
    tilt_joint: text("tilt_joint", "tilt_joint", "The tilt's name in joint_states"),
    speed: number("speed", speed, 1, 360, "Degrees per second while the D-pad is held"),
    input_timeout: number("input_timeout", input_timeout, 0.05, 2, "A longer gap in the input is silence, s"),
    telemetry_rate: number("telemetry_rate", 10, 0.1, 1000, "Most readings per second on each topic"),
    swap_axes: flag("swap_axes", "Up and down pan, left and right tilt"),
    invert_pan: flag("invert_pan", "Reverses the pan"),
    invert_tilt: flag("invert_tilt", "Reverses the tilt"),
  };
}
