import type { ParameterSpecs } from "@bogie/service";
import { CHAIR_PARAMETERS, type ChairParameters } from "../parameters.ts";

/** The parameters of every node that drives the chair as a remote client. */
export interface RemoteParameters extends ChairParameters {
  readonly source: "shared" | "auto";
  readonly select_source: boolean;
}

export const REMOTE_PARAMETERS: ParameterSpecs<RemoteParameters> = {
  source: { default: "shared", choices: ["shared", "auto"], description: "SharedRemote or AutonomousRemote" },
  api: CHAIR_PARAMETERS.api,
  chair: CHAIR_PARAMETERS.chair,
  select_source: { default: true, description: "Set the source at the start, and remove it on exit" },
};
