import type { ApiVersion } from "../api.ts";
import type { ScalingParameters } from "../scale.ts";
import { InputSource } from "../sources.ts";

/** Times are seconds, and rates are fractions of full deflection per second. */
export interface ScalerParameters extends Required<ScalingParameters> {
  readonly api: ApiVersion;
  /** The source that drives while no remote one is set. */
  readonly default_source: number;
  readonly input_timeout: number;
  readonly limits_timeout: number;
  /** How long a remote source stays set without a usable command. */
  readonly remote_timeout: number;
  /** The rider's stick is centred within this on both axes. */
  readonly deadzone: number;
  /** How fast a limit may rise and fall. 0 means at once. */
  readonly max_scale_increase: number;
  readonly max_scale_decrease: number;
  /** Whether moving the rider's stick removes SharedRemote. */
  readonly rider_takeover: boolean;
  /** What the override button allows the rider in every zone. */
  readonly override_limit: number;
}

export const DEFAULT_SCALER_PARAMETERS: ScalerParameters = {
  api: "2.0",
  scaling_mode: "clamp",
  default_source: InputSource.ChairPhysical,
  input_timeout: 0.3,
  limits_timeout: 1,
  remote_timeout: 1,
  deadzone: 5,
  max_scale_increase: 0,
  max_scale_decrease: 0,
  rider_takeover: true,
  override_limit: 0,
};

/** 20 Hz. */
export const OUTPUT_PERIOD_MS = 50;
