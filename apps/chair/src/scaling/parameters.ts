import { InputSource, isRemote, SCALING_MODES } from "@bogie/luci";
import { DEFAULT_SCALER_PARAMETERS as DEFAULTS, type ScalerParameters } from "@bogie/luci/scaling";
import { type ParameterSpecs, UsageError } from "@bogie/service";
import { CHAIR_PARAMETERS, type ChairParameters } from "../parameters.ts";

export const SCALING_PARAMETERS: ParameterSpecs<ScalerParameters & ChairParameters> = {
  chair: {
    ...CHAIR_PARAMETERS.chair,
    description: "Whether this node stands in for the chair, or feeds a real one",
  },
  api: CHAIR_PARAMETERS.api,
  scaling_mode: {
    default: DEFAULTS.scaling_mode,
    choices: SCALING_MODES,
    description: "How a limit acts on an axis",
  },
  default_source: {
    default: DEFAULTS.default_source,
    type: "integer",
    min: InputSource.RampAssist,
    max: InputSource.SharedRemote,
    description: "The input_source that drives while no remote one is set",
  },
  input_timeout: {
    default: DEFAULTS.input_timeout,
    min: 0.05,
    max: 2,
    description: "Older sticks and commands count as none, s",
  },
  limits_timeout: {
    default: DEFAULTS.limits_timeout,
    min: 0.05,
    max: 5,
    description: "Older limits allow nothing, s",
  },
  remote_timeout: {
    default: DEFAULTS.remote_timeout,
    min: 0.05,
    max: 30,
    description: "A remote source is removed after this long without a command, s",
  },
  deadzone: {
    default: DEFAULTS.deadzone,
    min: 0,
    max: 30,
    description: "The rider's stick is centred within this on both axes",
  },
  max_scale_increase: {
    default: DEFAULTS.max_scale_increase,
    min: 0,
    max: 100,
    description: "How fast a limit may rise, per second; 0 is at once",
  },
  max_scale_decrease: {
    default: DEFAULTS.max_scale_decrease,
    min: 0,
    max: 100,
    description: "How fast a limit may fall, per second; 0 is at once",
  },
  override_limit: {
    default: DEFAULTS.override_limit,
    min: 0,
    max: 1,
    description: "What the override button allows the rider in every zone",
  },
  rider_takeover: { default: DEFAULTS.rider_takeover, description: "Moving the stick removes SharedRemote" },
};

/** Throws a `UsageError` for the mistakes that the table's ranges cannot catch. */
export function checkScalingParameters(parameters: ScalerParameters): void {
  if (isRemote(parameters.default_source)) {
    throw new UsageError(
      "parameter default_source must be 0, 2, 3 or 4. Sources 1 and 5 are set by their services.",
    );
  }
  if (parameters.remote_timeout < parameters.input_timeout) {
    throw new UsageError("parameter remote_timeout must not be shorter than input_timeout.");
  }
}
