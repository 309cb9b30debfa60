import type { Node, Parameter } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import {
  DEFAULT_SENSORS,
  LIMIT_PARAMETERS,
  type LimitParameters,
  SENSORS,
  type Sensor,
} from "@bogie/luci/limits";
import { type ParameterSpecs, UsageError } from "@bogie/service";
import { BASE_FRAME_PARAMETER, CHAIR_PARAMETERS, type ChairParameters } from "../parameters.ts";

interface Options extends ChairParameters {
  readonly base_frame: string;
  readonly ignore_inside_outline: boolean;
}

export const OPTIONS: ParameterSpecs<Options> = {
  ...CHAIR_PARAMETERS,
  base_frame: BASE_FRAME_PARAMETER,
  ignore_inside_outline: {
    default: false,
    description: "Points within the outline are the chair and its rider",
  },
};

export const PARAMETERS: ParameterSpecs<Options & LimitParameters> = { ...OPTIONS, ...LIMIT_PARAMETERS };

interface MoreParameters {
  readonly sensors: readonly Sensor[];
  /** The only parameter that may change while the node runs. */
  readonly radarFilter: Parameter<boolean>;
  /** It declares a parameter of its own, so it must exist before unknown names are looked for. */
  readonly diagnostics: DiagnosticUpdater;
}

export type ZoneLimitsParameters = Options & LimitParameters & MoreParameters;

function declareSensors(node: Node): Sensor[] {
  const choices = SENSORS.join(", ");
  const { value } = node.declareParameter("sensors", DEFAULT_SENSORS, {
    description: "The clouds that count, and that must keep coming",
    additionalConstraints: `one or more of ${choices}`,
    readOnly: true,
  });
  const sensors = SENSORS.filter((sensor) => value.includes(sensor));
  const areAllKnown = sensors.length === new Set(value).size;
  if (sensors.length > 0 && areAllKnown) return sensors;
  throw new UsageError(
    `parameter sensors must list one or more of ${choices}, not ${JSON.stringify(value)}.`,
  );
}

/** Declares the parameters that a table cannot describe. */
export function declareMore({ node }: { readonly node: Node }): MoreParameters {
  return {
    sensors: declareSensors(node),
    radarFilter: node.declareParameter("radar_filter", true, {
      description: "Radar points beyond radar_range do not count",
    }),
    diagnostics: new DiagnosticUpdater(node, { hardwareId: "luci" }),
  };
}

/** What `--help` says about the parameters of `declareMore`. */
export const MORE_PARAMETERS_HELP: string = [
  "It also has these parameters:",
  `  sensors       The clouds that must keep coming: any of ${SENSORS.join(", ")} (default ${JSON.stringify(DEFAULT_SENSORS)})`,
  "  radar_filter  Radar points beyond radar_range do not count. It may change while the node runs (default true)",
].join("\n");
