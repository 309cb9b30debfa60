import type { Node } from "@bogie/core";
import { type AimParameters, DEFAULT_AIM_PARAMETERS } from "@bogie/pantilt";
import { UsageError } from "@bogie/service";

export interface PantiltParameters extends AimParameters {
  readonly port: string;
  /** Hz. */
  readonly telemetry_rate: number;
}

export function declareParameters(node: Node): PantiltParameters {
  const flag = (name: "swap_axes" | "invert_pan" | "invert_tilt", description: string) =>
    node.declareParameter(name, DEFAULT_AIM_PARAMETERS[name], { description, readOnly: true }).value;
  const number = (name: string, value: number, from: number, to: number, description: string) =>
    node.declareParameter(name, value, { description, readOnly: true, range: { from, to } }).value;

  // No default: /dev/ttyACM0 is as likely to be the CAN adapter.
  const port = node.declareParameter("port", "", {
    description: "The board's address",
    readOnly: true,
  }).value;
  if (port.trim() === "") {
    throw new UsageError(
      "give the board's address: --ros-args -p port:=/dev/ttyACM1, or port:=tcp://HOST:PORT.",
    );
  }
  const { speed, input_timeout } = DEFAULT_AIM_PARAMETERS;
  return {
    port,
    speed: number("speed", speed, 1, 360, "Degrees per second while the D-pad is held"),
    input_timeout: number("input_timeout", input_timeout, 0.05, 2, "A longer gap in the input is silence, s"),
    telemetry_rate: number("telemetry_rate", 10, 0.1, 1000, "Most GPS and IMU messages per second"),
    swap_axes: flag("swap_axes", "Up and down pan, left and right tilt"),
    invert_pan: flag("invert_pan", "Reverses the pan"),
    invert_tilt: flag("invert_tilt", "Reverses the tilt"),
  };
}
