import type { ParameterSpecs } from "@bogie/core/parameter-specs";

/** The chair's speed at full stick, measured on a Quickie Q500M in profile 3 at speed 3: m/s, m/s and rad/s. */
export const FULL_STICK_SPEEDS = { forward: 1.028, reverse: 0.313, turn: 0.524 } as const;

export interface LimitParameters {
  front_length: number;
  rear_length: number;
  half_width: number;
  clearance: number;
  side_clearance: number;
  min_height: number;
  max_height: number;
  max_forward_speed: number;
  max_reverse_speed: number;
  max_turn_rate: number;
  deceleration: number;
  turn_deceleration: number;
  reaction_time: number;
  hold_time: number;
  sensor_timeout: number;
  silent_sensor_limit: number;
  radar_range: number;
}

const spec = (value: number, min: number, max: number, description: string) => ({
  default: value,
  min,
  max,
  description,
});

export const LIMIT_PARAMETERS: ParameterSpecs<LimitParameters> = {
  front_length: spec(0.65, 0.05, 3, "From the drive wheels' axle to the rider's toes, m"),
  rear_length: spec(0.5, 0.05, 3, "From the axle to the rearmost part, m"),
  half_width: spec(0.33, 0.05, 2, "From the centre line to the widest part, m"),
  clearance: spec(0.1, 0.01, 2, "The gap left ahead and behind, m"),
  side_clearance: spec(0.05, 0.01, 1, "The gap left all round in a turn, m"),
  min_height: spec(-0.12, -5, 5, "Camera points below this z of the base frame are the floor, m"),
  max_height: spec(1.6, 0.1, 10, "Points above this z of the base frame pass overhead, m"),
  max_forward_speed: spec(FULL_STICK_SPEEDS.forward, 0.05, 6, "At full stick, m/s"),
  max_reverse_speed: spec(FULL_STICK_SPEEDS.reverse, 0.05, 6, "At full stick, m/s"),
  max_turn_rate: spec(FULL_STICK_SPEEDS.turn, 0.05, 4, "At full stick, rad/s"),
  deceleration: spec(1, 0.1, 10, "The weakest braking, m/s²"),
  turn_deceleration: spec(1.5, 0.1, 20, "The weakest braking of a turn, rad/s²"),
  reaction_time: spec(0.3, 0, 3, "From a sensor's exposure until the wheels follow, s"),
  hold_time: spec(1, 0, 3, "How long the scaling node obeys limits after they stop coming, s"),
  sensor_timeout: spec(0.5, 0.05, 3, "An older cloud counts as none, s"),
  silent_sensor_limit: spec(0, 0, 1, "The most that any zone allows while a sensor is silent"),
  radar_range: spec(2, 0.5, 50, "The radar filter drops points further than this from the axle's middle, m"),
};
