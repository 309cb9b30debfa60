import type { Node } from "@bogie/core";
import { API_VERSIONS, InputSource, isRemote, SCALING_MODES } from "@bogie/luci";
import { DEFAULT_SCALER_PARAMETERS as DEFAULTS, type ScalerParameters } from "@bogie/luci/scaling";
import { declareChoice, UsageError } from "@bogie/service";

const CHAIRS = ["stand_in", "real"] as const;

export interface Parameters extends ScalerParameters {
  readonly chair: (typeof CHAIRS)[number];
}

type NumberName = { [Name in keyof ScalerParameters]: ScalerParameters[Name] extends number ? Name : never };

export function declareParameters(node: Node): Parameters {
  const number = (
    name: NumberName[keyof NumberName],
    from: number,
    to: number,
    description: string,
  ): number =>
    node.declareParameter(name, DEFAULTS[name], { description, readOnly: true, range: { from, to } }).value;
  const parameters: Parameters = {
    chair: declareChoice(
      node,
      "chair",
      CHAIRS,
      "Whether this node stands in for the chair, or feeds a real one",
    ),
    api: declareChoice(node, "api", API_VERSIONS, "The version of LUCI's messages"),
    scaling_mode: declareChoice(node, "scaling_mode", SCALING_MODES, "How a limit acts on an axis"),
    default_source: node.declareParameter("default_source", DEFAULTS.default_source, {
      description: "The input_source that drives while no remote one is set",
      type: "integer",
      readOnly: true,
      range: { from: InputSource.RampAssist, to: InputSource.SharedRemote },
    }).value,
    input_timeout: number("input_timeout", 0.05, 2, "Older sticks and commands count as none, s"),
    limits_timeout: number("limits_timeout", 0.05, 5, "Older limits allow nothing, s"),
    remote_timeout: number(
      "remote_timeout",
      0.05,
      30,
      "A remote source is removed after this long without a command, s",
    ),
    deadzone: number("deadzone", 0, 30, "The rider's stick is centred within this on both axes"),
    max_scale_increase: number(
      "max_scale_increase",
      0,
      100,
      "How fast a limit may rise, per second; 0 is at once",
    ),
    max_scale_decrease: number(
      "max_scale_decrease",
      0,
      100,
      "How fast a limit may fall, per second; 0 is at once",
    ),
    override_limit: number("override_limit", 0, 1, "What the override button allows the rider in every zone"),
    rider_takeover: node.declareParameter("rider_takeover", DEFAULTS.rider_takeover, {
      description: "Moving the stick removes SharedRemote",
      readOnly: true,
    }).value,
  };
  if (isRemote(parameters.default_source)) {
    throw new UsageError(
      "parameter default_source must be 0, 2, 3 or 4. Sources 1 and 5 are set by their services.",
    );
  }
  if (parameters.remote_timeout < parameters.input_timeout) {
    throw new UsageError("parameter remote_timeout must not be shorter than input_timeout.");
  }
  return parameters;
}
