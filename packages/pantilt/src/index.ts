export { Aim, type AimParameters, DEFAULT_AIM_PARAMETERS, type DPad } from "./aim.ts";
export { encodeMove, type Move, type Telemetry, TelemetryDecoder } from "./protocol.ts";
