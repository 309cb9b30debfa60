import type { ParameterSpecs } from "@bogie/core/parameter-specs";
import { ESC_MAX_RPM } from "./firmware/esc.ts";

export {
  type ParameterSpec,
  type ParameterSpecs,
  resolveKnownParameters,
  resolveParameters,
} from "@bogie/core/parameter-specs";

export interface DriveControlParameters {
  /** The top speed of each gear, rpm. Default 400, 800, 1200, 1600, 2000, 3200. */
  gear_rpm: readonly number[];
  /** How fast X and O change the throttle, rpm/s. Default 5000. */
  throttle_rate: number;
  /** How fast a released throttle returns to zero, rpm/s. Default 10000. */
  coast_rate: number;
  /** How fast the throttle falls to a lower gear's top speed, rpm/s. Default 5000. */
  downshift_rate: number;
  /** The span over which the throttle is smoothed, s. Default 0.4; 0 turns smoothing off. */
  smoothing_time: number;
  /** A stick within this on both axes is centred. Default 0.1. */
  deadzone: number;
  /** The speed of L1 and R1 pivots, rpm. Default 0, which means the gear's top speed. */
  pivot_rpm: number;
}

export const LAW_PARAMETERS: ParameterSpecs<DriveControlParameters> = {
  gear_rpm: {
    default: [400, 800, 1200, 1600, 2000, 3200],
    min: 1,
    max: ESC_MAX_RPM,
    description: "Top speed of each gear, rpm",
  },
  throttle_rate: { default: 5000, min: 1, max: 1e6, description: "Throttle change under X or O, rpm/s" },
  coast_rate: { default: 10000, min: 100, max: 1e6, description: "Throttle decay when released, rpm/s" },
  downshift_rate: {
    default: 5000,
    min: 100,
    max: 1e6,
    description: "Throttle decay after a downshift, rpm/s",
  },
  smoothing_time: { default: 0.4, min: 0, max: 2, description: "Span of the throttle's smoothing, s" },
  deadzone: { default: 0.1, min: 0, max: 0.9, description: "A stick within this on both axes is centred" },
  pivot_rpm: { default: 0, min: 0, max: ESC_MAX_RPM, description: "Pivot speed, rpm; 0 follows the gear" },
};

export interface AutonomyParameters {
  cmd_vel_timeout: number;
  wheel_radius: number;
  track_width: number;
  motor_turns_per_wheel_turn: number;
}

export interface ControllerParameters extends DriveControlParameters, AutonomyParameters {
  publish_rate: number;
  input_timeout: number;
  require_operator: boolean;
}

export const CONTROLLER_PARAMETERS: ParameterSpecs<ControllerParameters> = {
  ...LAW_PARAMETERS,
  publish_rate: {
    default: 10,
    min: 4,
    max: 100,
    description:
      "Commands per second while a gamepad is heard. Above 5, a change of input is also answered at once",
  },
  input_timeout: { default: 0.3, min: 0.05, max: 1, description: "Older gamepad input counts as none, s" },
  require_operator: {
    default: true,
    description: "cmd_vel drives only while an operator is in contact",
  },
  cmd_vel_timeout: { default: 0.5, min: 0.05, max: 1, description: "An older cmd_vel counts as none, s" },
  wheel_radius: { default: 0.15, min: 0.01, max: 2, description: "For cmd_vel, m" },
  track_width: {
    default: 0.8,
    min: 0.05,
    max: 10,
    description: "Between the left and right wheels, for cmd_vel, m",
  },
  motor_turns_per_wheel_turn: { default: 25, min: 0.1, max: 1000, description: "The reduction, for cmd_vel" },
};

export interface FirmwareParameters {
  wheel_signs: readonly number[];
  steering_offsets: readonly number[];
  command_timeout: number;
  acceleration_limit: number;
  braking_limit: number;
  bus_silence: number;
  supply_voltage: number;
}

export const FIRMWARE_PARAMETERS: ParameterSpecs<FirmwareParameters> = {
  wheel_signs: {
    default: [-1, 1, -1, -1],
    length: 4,
    choices: [1, -1],
    min: -1,
    max: 1,
    description: "1 or -1 for [RF, LF, LB, RB]: the sign that turns each wheel forward",
  },
  steering_offsets: {
    default: [0, 0, 0, 0],
    length: 4,
    min: -90,
    max: 90,
    description: "Degrees added to the angles of [RF, RB, LB, LF]",
  },
  command_timeout: {
    default: 0.5,
    min: 0.05,
    max: 2,
    description: "An older speed command counts as none, s",
  },
  acceleration_limit: { default: 1000, min: 50, max: 2000, description: "Fastest gain of speed, rpm/s" },
  braking_limit: { default: 2000, min: 500, max: 2000, description: "Fastest loss of speed, rpm/s" },
  bus_silence: { default: 0.02, min: 0.001, max: 0.04, description: "Quiet time after each CAN frame, s" },
  supply_voltage: {
    default: 0,
    min: 0,
    max: 60,
    description: "The ESCs' supply, V, which scales their phase voltage; 0 leaves that unknown",
  },
};
